name:
  is: Móttökustaður bjarga (MÓT)
  en: Check-in for resources (MÓT)
section: 6.1
talk_group: Av_4
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Lögreglan á Suðurnesjum, svæðisstjórn 2 og flugöryggisverðir
  en: Suðurnes police, area 2 command and the security guards
land:
  is: Varðskýlið á Arnarvelli 3, nema vettvangsstjóri og flutningastjóri velji annað
  en: The guardhouse at Arnarvöllur 3, unless the on-scene commander and transport chief choose another place
sea:
  is: Vettvangsstjóri velur stað með flutningastjóra
  en: Chosen by the on-scene commander with the transport chief

duties:
  log:
    is: Skrá hverja einingu með tegund, stærð og kallmerki
    en: Log each unit's type, size and call sign
    who: [police, fmr]
  destination:
    is: Segja hverri einingu hvert hún á að fara
    en: Tell each unit where to go
    who: [police]
  routes:
    is: Benda björgum á vörðuðu leiðirnar
    en: Point resources to the marked routes
    who: [security-guards]

lists:
  - levels: [uncertainty, alert, emergency, emergency-sea]
    do: [log, destination, routes]
    note:
      is: Sé slysið of langt frá vellinum velja AST og VST annan stað og FMR sendir næsta lögreglubíl til að skrá bjargir þar.
      en: If the crash is too far from the airport, AST and VST choose another place and FMR sends the nearest police car to log resources there.
