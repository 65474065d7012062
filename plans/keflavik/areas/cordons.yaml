name:
  is: Lokanir og gæsla
  en: Cordons and security
section: 6.7
talk_group: Blár 2-3
talk_groups:
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Suðurnesjum, björgunarsveitir, flugvernd og LHG-KEF
  en: Suðurnes police, rescue teams, aviation security and LHG-KEF
land:
  is: IL umlykur slysstað og er ákveðin í samráði við björgunarstjóra. YL afmarkar svæði VST
  en: IL surrounds the crash site and is set in consultation with the rescue chief. YL bounds VST's area

duties:
  inner:
    is: Girða slysstað af með IL
    en: Put IL round the crash site
    who: [police]
  preserve:
    is: Vernda vettvang í þágu rannsóknar
    en: Preserve the scene for the investigation
    who: [police]
  airside:
    is: Skipuleggja umferð og lokanir á vellinum
    en: Organise traffic and closures on the airfield
    who: [police, rescue-teams, aviation-security]
  direct-airside:
    is: Stýra akstri viðbragðsaðila á vellinum með flugvernd og keilum, til dæmis vegna sjúkraflugs
    en: Direct responders' vehicles on the airfield with aviation security and cones, for instance around ambulance flights
    if_applicable: yes
  tower-contact:
    is: Halda talsambandi við flugturn þegar umferð er stýrt á vellinum
    en: Keep radio contact with the tower when directing airfield traffic
  ssl:
    is: Hafa umsjón með SSL
    en: Oversee SSL
    who: [police]
  guard-areas:
    is: Gæta hvers starfssvæðis
    en: Guard each work area
    who: [police]
  police-site:
    is: Halda uppi löggæslu á slysstað
    en: Police and protect the crash site
    who: [police]
  guard-sss:
    is: Gæta SSS og telja þá sem fara þaðan
    en: Guard SSS and count those who leave
    who: [police, lhg-kef]
  outer:
    is: Manna YL
    en: Staff YL
    who: [police, rescue-teams]
    uncertain:
      is: Reiturinn fyrir ytri lokun í §6.7 er auður, svo lokunarpóstarnir eru ekki þekktir.
      en: The entry for the outer cordon in §6.7 is blank, so the cordon posts are not known.
  guide:
    is: Vísa umferð af biðsvæði á SLY
    en: Guide traffic from the waiting area to SLY
    who: [aviation-security]

lists:
  - do:
      - inner
      - outer
      - airside
      - guide
      - tower-contact
      - direct-airside
      - police-site
      - preserve
      - guard-areas
      - guard-sss
      - ssl
