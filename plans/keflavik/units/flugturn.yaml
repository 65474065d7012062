name:
  is: Flugturninn á Keflavíkurflugvelli
  en: Keflavík airport control tower
section: 8.1.1
talk_group: Neyðboð
talk_groups:
  - use: KEF-Crash
    condition:
      is: um stöðu vélarinnar, við JRCC, OACC, SST og AST
      en: on the state of the aircraft, with JRCC, OACC, SST and AST
runs_plan: yes

duties:
  declare-uncertainty:
    is: Tilkynna „óvissustig“ og lit umfangs á Neyðboð
    en: Announce “Uncertainty” and the scope colour on Neyðboð
    each_level: yes
    steps:
      uncertainty-112:
        is: Neyðarlínan 112
        en: 112
      uncertainty-airport:
        is: Flugvallarþjónusta
        en: Airport services
      uncertainty-apoc:
        is: APOC
        en: APOC
      uncertainty-jrcc:
        is: JRCC Ísland
        en: JRCC Iceland
      uncertainty-fmr:
        is: FMR
        en: FMR
  declare-alert:
    is: Tilkynna „hættustig“ og lit umfangs á Neyðboð
    en: Announce “Alert” and the scope colour on Neyðboð
    each_level: yes
    steps:
      alert-112:
        is: Neyðarlínan 112
        en: 112
      alert-airport:
        is: Flugvallarþjónusta
        en: Airport services
      alert-apoc:
        is: APOC
        en: APOC
      alert-jrcc:
        is: JRCC Ísland
        en: JRCC Iceland
      alert-fmr:
        is: FMR
        en: FMR
  declare-emergency:
    is: Tilkynna „neyðarstig“ og lit umfangs á Neyðboð
    en: Announce “Emergency” and the scope colour on Neyðboð
    each_level: yes
    steps:
      emergency-112:
        is: Neyðarlínan 112
        en: 112
      emergency-airport:
        is: Flugvallarþjónusta
        en: Airport services
      emergency-apoc:
        is: APOC
        en: APOC
      emergency-jrcc:
        is: JRCC Ísland
        en: JRCC Iceland
      emergency-fmr:
        is: FMR
        en: FMR
  declare-sea:
    is: Tilkynna „neyðarstig – sjór“ og lit umfangs á Neyðboð
    en: Announce “Emergency at sea” and the scope colour on Neyðboð
    each_level: yes
    steps:
      sea-112:
        is: Neyðarlínan 112
        en: 112
      sea-airport:
        is: Flugvallarþjónusta
        en: Airport services
      sea-apoc:
        is: APOC
        en: APOC
      sea-jrcc:
        is: JRCC Ísland
        en: JRCC Iceland
      sea-fmr:
        is: FMR
        en: FMR
  details:
    is: Gefa sömu aðilum upplýsingar um atvikið
    en: Give the same bodies the details
    each_level: yes
    uncertain:
      is: Hættulegur farmur er aðeins nefndur á óvissustigi í §8.1.1. Hann gæti hafa fallið niður á hærri stigum.
      en: §8.1.1 names dangerous goods only at Uncertainty. They may have been dropped by mistake at the higher levels.
    steps:
      cause:
        is: "Hvað er að: tilefni, háski eða bilun"
        en: "What is wrong: the cause, danger or fault"
        levels: [uncertainty, alert]
      nature:
        is: Hvers konar slys eða háski
        en: What kind of accident or danger
        levels: [emergency, emergency-sea]
      fire:
        is: Hvort eldur er laus
        en: Whether there is fire
        levels: [emergency]
      position:
        is: Hnit slysstaðar á korti áætlunarinnar
        en: Grid reference of the crash site on the plan's map
        levels: [emergency, emergency-sea]
      aircraft:
        is: Kallmerki, vélargerð og fjöldi sæta eða fólks um borð
        en: Call sign, type, and seats or number on board
      operator:
        is: Hver rekur eða á vélina
        en: Who operates or owns the aircraft
      landing-fuel:
        is: Væntanlegur lendingartími og eldsneytismagn við lendingu
        en: Expected landing time and fuel at landing
      runway:
        is: Væntanleg aðflugsstefna eða braut
        en: Expected approach or runway
        levels: [uncertainty, alert]
      runway-if-airborne:
        is: Væntanleg aðflugsstefna eða braut, sé vélin enn á lofti
        en: Expected approach or runway, if still airborne
        if_applicable: yes
        levels: [emergency, emergency-sea]
      dangerous-goods:
        is: Hættulegur farmur
        en: Dangerous goods
        levels: [uncertainty]
  stop-movements:
    is: Tilkynna að umferð loftfara sé stöðvuð, ef þarf
    en: Announce a halt to aircraft movements, if needed
    if_applicable: yes
  routes:
    is: Velja leiðir að slysstað í samráði við flugvernd
    en: Choose routes to the crash site in consultation with aviation security
  inform-jrcc-oacc:
    is: Halda JRCC og OACC upplýstum á KEF-Crash
    en: Keep JRCC and OACC informed on KEF-Crash
    each_level: yes
  inform-all:
    is: Halda JRCC, OACC, SST og AST upplýstum á KEF-Crash
    en: Keep JRCC, OACC, SST and AST informed on KEF-Crash
    each_level: yes
  inform-jrcc-oacc-sst:
    is: Halda JRCC, OACC og SST upplýstum á KEF-Crash
    en: Keep JRCC, OACC and SST informed on KEF-Crash
    each_level: yes
    conflict:
      is: §8.1.1 nefnir ekki AST hér, en AST er á KEF-Crash samkvæmt 4. kafla og §8.1.4.
      en: §8.1.1 leaves AST out here, but chapter 4 and §8.1.4 put AST on KEF-Crash.
  landed:
    is: Láta 112 og alla hina aðilana vita þegar vélin hefur lent
    en: Tell 112 and all the other bodies when the aircraft has landed
  change-or-stand-down:
    is: Tilkynna 112 og öllum hinum aðilunum afboðun eða nýtt stig, eftir samráð við AST sé hún virk
    en: Tell 112 and all the other bodies of a stand-down or new level, after consulting AST if it is active
    each_level: yes
    conflict:
      is: §8.1.1 krefst samráðs við AST um breytt stig, en §3.7 leyfir flugturni að breyta því án AST ef ástand um borð breytist.
      en: §8.1.1 has the tower consult AST on a change of level, but §3.7 lets it change the level without AST if conditions on board change.
  stand-down:
    is: Tilkynna 112 og öllum hinum aðilunum afboðun, eftir samráð við AST
    en: Tell 112 and all the other bodies of the stand-down, after consulting AST
    each_level: yes
  likely-position:
    is: Gefa upp líklegan stað, í hnitum á korti eða með lýsingu
    en: Give the likely location, as a grid reference or a description
    section: 4
    each_level: yes
  landing-area:
    is: Hafa samráð við VST um LÞ
    en: Consult VST on LÞ
    if_applicable: yes
    section: 6.1
  ambulance-flights:
    is: Segja AST frá brottförum sjúkraflugs
    en: Tell AST of ambulance flight departures
    if_applicable: yes
    section: 5.11
  resume-movements:
    is: Hafa samráð við AST áður en stöðvuð flugumferð er leyfð á ný
    en: Consult AST before halted aircraft movements resume
    if_applicable: yes
    section: 3.7

lists:
  - levels: [uncertainty]
    do: [declare-uncertainty, details, likely-position, inform-jrcc-oacc, landed, change-or-stand-down]
  - levels: [alert]
    do: [declare-alert, details, likely-position, inform-all, landed, change-or-stand-down]
  - levels: [emergency]
    do:
      - declare-emergency
      - details
      - stop-movements
      - routes
      - inform-jrcc-oacc-sst
      - landing-area
      - ambulance-flights
      - resume-movements
      - stand-down
  - levels: [emergency-sea]
    do: [declare-sea, details, inform-all, ambulance-flights, stand-down]
