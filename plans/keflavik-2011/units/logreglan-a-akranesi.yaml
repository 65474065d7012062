name:
  is: Lögreglan á Akranesi
  en: Akranes police
section: 8.10
talk_group: Av-Þjón_1
talk_groups:
  - levels: [emergency]
    scopes: [red]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief

duties:
  car-standby:
    is: Láta lögreglubíl bíða við sjúkrahúsið, kláran að aka greiningarsveit á MÓT
    en: Have a police car wait at the hospital, ready to take the triage team to MÓT
  helicopter:
    is: Búa allt undir komu þyrlu, eigi greiningarsveitin að fljúga
    en: Get ready for a helicopter if the triage team is to fly
    if_applicable: yes
  radio-sst:
    is: Láta SST vita af sér á Av-Þjón_1
    en: Report in to SST on Av-Þjón_1
  carry-team:
    is: Aka greiningarsveit á MÓT á flugvellinum og áfram á SLY eða SSS
    en: Drive the triage team to MÓT at the airport and on to SLY or SSS
  team-leader:
    is: Leita fyrirmæla hjá aðhlynningarstjóra þegar komið er á völlinn
    en: Get orders from the medical care chief on reaching the airport
    who: [triage-leader]

lists:
  - levels: [alert]
    scopes: [red]
    do: [car-standby, radio-sst, helicopter]
  - levels: [emergency]
    scopes: [red]
    do: [radio-sst, carry-team, team-leader]
  - levels: [emergency-sea]
    scopes: [red]
    do: [car-standby, radio-sst, helicopter]
