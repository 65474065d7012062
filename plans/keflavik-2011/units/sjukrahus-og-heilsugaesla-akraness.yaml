name:
  is: Sjúkrahús og heilsugæsla Akraness (SHA)
  en: Akranes hospital and health centre (SHA)
section: 8.19
talk_group: Av-Þjón_1
talk_groups:
  - levels: [emergency]
    scopes: [red]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief
  - levels: [emergency]
    scopes: [red]
    use: Av_Heilsug_1
    condition:
      is: milli SSS og sjúkrahúsanna
      en: between SSS and the hospitals
takes_up: [sss]

duties:
  team-go:
    is: Koma greiningarsveitinni strax um MÓT á SLY eða SSS, í lögreglubíl eða þyrlu
    en: Get the triage team at once through MÓT to SLY or SSS, by police car or helicopter
  orders-sst:
    is: Leita fyrirmæla hjá SST á Av-Þjón_1
    en: Get orders from SST on Av-Þjón_1
    steps:
      team-leader:
        is: Snúa sér til aðhlynningarstjóra á vellinum, sé ekki annað fyrirskipað
        en: At the airport, take orders from the medical care chief unless told otherwise
        who: [triage-leader]
  report-mot:
    is: Segja flutningastjóra á Av_4 frá komu á MÓT
    en: Tell the transport chief on Av_4 of your arrival at MÓT
  radio-hospitals:
    is: Nota Av_Heilsug_1 milli sjúkrahúsa og SSS
    en: Use Av_Heilsug_1 between the hospitals and SSS

lists:
  - levels: [emergency]
    scopes: [red]
    do: [team-go, orders-sst, report-mot, radio-hospitals]
  - levels: [alert, emergency-sea]
    scopes: [red]
    note:
      is: Lögreglan á Akranesi bíður við sjúkrahúsið ef flytja þarf greiningarsveit.
      en: Akranes police wait at the hospital in case the triage team must travel.
    conflict:
      is: Sjúkrahúsið hefur engin verkefni á þessu stigi í §8.19 en er boðað í 4. kafla og §8.10 gerir ráð fyrir greiningarsveit þess.
      en: §8.19 gives the hospital no duties at this level, but chapter 4 calls it and §8.10 counts on its triage team.
