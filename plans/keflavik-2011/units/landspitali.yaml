name:
  is: Landspítali, bráðamóttaka
  en: Landspítali emergency department
section: 8.18
talk_groups:
  - levels: [alert, emergency]
    scopes: [yellow, red]
    use: Av-Þjón_1
  - levels: [emergency]
    scopes: [yellow, red]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Av_Heilsug_1
    condition:
      is: milli SSS og sjúkrahúsanna
      en: between SSS and the hospitals
takes_up: [sly, sss]

duties:
  team-standby:
    is: Láta greiningarsveit bíða á bráðamóttöku eftir fari á MÓT með lögreglu höfuðborgarsvæðisins
    en: Have the triage team wait in the emergency department for capital area police to take it to MÓT
  radio-service:
    is: Vera í sambandi við SST á Av-Þjón_1
    en: Keep contact with SST on Av-Þjón_1
  green-chapter:
    is: Fylgja græna kaflanum í hópslysaáætlun LSH
    en: Follow the green chapter of the LSH major incident plan
  monitor:
    is: Vakta stöðuna
    en: Watch developments
  prepare-five:
    is: Búa sig undir að taka við mest 5 þolendum
    en: Get ready to receive up to 5 casualties
  team-go:
    is: Fara með lögreglu höfuðborgarsvæðisins um MÓT á SLY eða SSS
    en: Go with capital area police through MÓT to SLY or SSS
    who: [triage-teams]
  orders-sst:
    is: Leita fyrirmæla hjá SST á Av-Þjón_1
    en: Get orders from SST on Av-Þjón_1
    each_level: yes
  report-mot:
    is: Segja flutningastjóra á Av_4 frá komu á MÓT
    en: Tell the transport chief on Av_4 of your arrival at MÓT
  team-leader:
    is: Leita fyrirmæla hjá aðhlynningarstjóra þegar komið er á völlinn
    en: Get orders from the medical care chief on reaching the airport
    who: [triage-leader]
  team-leader-site:
    is: Leita fyrirmæla hjá aðhlynningarstjóra þegar komið er á SLY
    en: Get orders from the medical care chief on reaching SLY
    who: [triage-leader]
  hospital-plan:
    is: Fylgja hópslysaáætlun LSH á því viðbragðsstigi sem gildir
    en: Follow the LSH major incident plan at the response level in force
    each_level: yes
  second-team:
    is: Kalla út greiningarsveit 2 og koma henni í lögreglubíl um MÓT á SSS í viðhaldsstöð Flugleiða
    en: Call out triage team 2 and get it by police car through MÓT to SSS in the Flugleiðir maintenance base
  radio-hospitals:
    is: Nota Av_Heilsug_1 milli sjúkrahúsa og SSS
    en: Use Av_Heilsug_1 between the hospitals and SSS

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [green-chapter, team-standby, radio-service]
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [prepare-five, monitor]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [hospital-plan, team-go, orders-sst, second-team, report-mot, team-leader, radio-hospitals]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [hospital-plan, team-go]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [second-team]
    conflict:
      is: Við slys á sjó er SSS á HSS samkvæmt §6.5 en í viðhaldsstöðinni samkvæmt §8.18 og §8.34. Í §7.7 ræður AST eða VST staðnum.
      en: For a crash at sea, §6.5 puts SSS at HSS, while §8.18 and §8.34 put it in the maintenance base. §7.7 leaves the place to AST or VST.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [report-mot, team-leader-site, radio-hospitals]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
