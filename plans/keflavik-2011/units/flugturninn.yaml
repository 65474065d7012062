name:
  is: Flugturninn á Keflavíkurflugvelli
  en: Keflavík airport tower
section: 8.1
talk_group: FMK-NEYÐBOÐ
talk_groups:
  - use: KEF-Crash
    condition:
      is: í samskiptum við AST, JRCC, OAC og SST
      en: with AST, JRCC, OAC and SST
runs_plan: yes

duties:
  announce-uncertainty:
    is: Tilkynna óvissustig og lit umfangs á FMK-NEYÐBOÐ
    en: Announce Uncertainty and the scope colour on FMK-NEYÐBOÐ
    each_level: yes
    steps:
      uncertainty-112:
        is: Til Neyðarlínunnar 112, sem boðar aðra
        en: To 112, which calls out the others
      uncertainty-fire:
        is: Til Slökkviliðs Keflavíkurflugvallar
        en: To the airport fire brigade
      uncertainty-control:
        is: Til stjórnstöðvar Keflavíkurflugvallar
        en: To the airport control room
  announce-alert:
    is: Tilkynna hættustig og lit umfangs á FMK-NEYÐBOÐ
    en: Announce Alert and the scope colour on FMK-NEYÐBOÐ
    each_level: yes
    steps:
      alert-112:
        is: Til Neyðarlínunnar 112, sem boðar aðra
        en: To 112, which calls out the others
      alert-fire:
        is: Til Slökkviliðs Keflavíkurflugvallar
        en: To the airport fire brigade
      alert-control:
        is: Til stjórnstöðvar Keflavíkurflugvallar
        en: To the airport control room
  announce-emergency:
    is: Tilkynna neyðarstig og lit umfangs á FMK-NEYÐBOÐ
    en: Announce Emergency and the scope colour on FMK-NEYÐBOÐ
    each_level: yes
    steps:
      emergency-112:
        is: Til Neyðarlínunnar 112, sem boðar aðra
        en: To 112, which calls out the others
      emergency-fire:
        is: Til Slökkviliðs Keflavíkurflugvallar
        en: To the airport fire brigade
      emergency-control:
        is: Til stjórnstöðvar Keflavíkurflugvallar
        en: To the airport control room
  announce-sea:
    is: Tilkynna neyðarstig – sjór og lit umfangs á FMK-NEYÐBOÐ
    en: Announce Emergency at sea and the scope colour on FMK-NEYÐBOÐ
    each_level: yes
    steps:
      sea-112:
        is: Til Neyðarlínunnar 112, sem boðar aðra
        en: To 112, which calls out the others
      sea-fire:
        is: Til Slökkviliðs Keflavíkurflugvallar
        en: To the airport fire brigade
      sea-control:
        is: Til stjórnstöðvar Keflavíkurflugvallar
        en: To the airport control room
  phone-maritime:
    is: Hringja í Vaktstöð siglinga, 511-3333, og tilkynna virkjunina
    en: Phone the Maritime Traffic Service on 511-3333 to report the activation
    each_level: yes
  details:
    is: Gefa sömu aðilum upplýsingar um flugið
    en: Give the same parties the flight's details
    each_level: yes
    steps:
      cause:
        is: 'Hvað er að: ástæða aðvörunar, háski eða bilun'
        en: 'What is wrong: the reason for the warning, the danger or the fault'
      type:
        is: Flugvélargerð og hve mörg sæti eða hve margir um borð
        en: Aircraft type, and seats or number on board
      operator:
        is: Hver rekur eða á vélina
        en: Who operates or owns the aircraft
      landing-time:
        is: Hvenær lending er áætluð
        en: When it is expected to land
      runway:
        is: Líkleg flugbraut og stefna í aðflugi
        en: Likely runway and approach direction
      likely-position:
        is: Líklegur staður, í hnitum af korti
        en: Likely position, as a grid reference on the map
        section: 4.0
  accident-details:
    is: Gefa sömu aðilum upplýsingar um slysið
    en: Give the same parties the accident's details
    each_level: yes
    steps:
      accident-nature:
        is: Hvers konar slys eða háski
        en: What kind of accident or danger
      accident-fire:
        is: Hvort eldur er uppi
        en: Whether there is fire
        levels: [emergency]
      accident-position:
        is: Hnit slysstaðar af korti FFK
        en: Grid position of the site on the FFK map
      accident-type:
        is: Flugvélargerð og hve mörg sæti eða hve margir um borð
        en: Aircraft type, and seats or number on board
      accident-operator:
        is: Hver rekur eða á vélina
        en: Who operates or owns the aircraft
      accident-runway:
        is: Líkleg flugbraut og stefna í aðflugi, sé vélin enn á lofti
        en: Likely runway and approach direction, if still airborne
        if_applicable: yes
  close-airport:
    is: Láta vita að vellinum sé lokað, gerist þess þörf
    en: Announce that the airport is closed, if needed
    if_applicable: yes
  routes:
    is: Ákveða leiðir að slysstað í samráði við öryggisverði
    en: Decide the routes to the site, in consultation with the security guards
  keep-informed:
    is: Halda AST, JRCC, OAC og SST upplýstum á KEF-Crash
    en: Keep AST, JRCC, OAC and SST informed on KEF-Crash
    each_level: yes
  landed:
    is: Láta 112, slökkviliðið, stjórnstöð vallarins, AST, JRCC, OAC og SST vita þegar vélin er lent
    en: Tell 112, the fire brigade, the airport control room, AST, JRCC, OAC and SST once the aircraft has landed
  level-change:
    is: Tilkynna 112 og öllum öðrum hér að ofan afboðun eða nýtt stig, eftir samráð við AST
    en: After consulting AST, tell 112 and all the others above of a stand-down or a new level
    each_level: yes
  stand-down:
    is: Tilkynna 112 og öllum öðrum hér að ofan afboðun neyðarstigs, eftir samráð við AST
    en: After consulting AST, tell 112 and all the others above that the emergency is stood down
  ambulance-flights:
    is: Láta AST vita þegar sjúkraflug fer frá vellinum
    en: Tell AST when an ambulance flight leaves the airport
    section: 5.11
    if_applicable: yes
  consult-captain:
    is: Ráðgast við flugstjóra um stigið, sé vélin enn á flugi
    en: Consult the captain on the level, if the aircraft is still airborne
    section: 3.1
    if_applicable: yes
    each_level: yes
  relay-change:
    is: Tilkynna 112 breytingu á stigi, eftir samráð við AST
    en: After consulting AST, tell 112 of a change of level
    section: 3.6
    if_applicable: yes
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [consult-captain, announce-uncertainty, details, keep-informed, landed, level-change]
  - levels: [alert]
    do: [consult-captain, announce-alert, details, keep-informed, landed, level-change]
  - levels: [emergency]
    do: [announce-emergency, accident-details, close-airport, routes, keep-informed, ambulance-flights, relay-change, stand-down]
    note:
      is: Sé vélin enn á flugi er stigið valið í samráði við flugstjóra (§3.1).
      en: If the aircraft is still airborne, the level is set in consultation with the captain (§3.1).
  - levels: [emergency-sea]
    do: [announce-sea, phone-maritime, accident-details, keep-informed, ambulance-flights, relay-change, stand-down]
    note:
      is: Sé vélin enn á flugi er stigið valið í samráði við flugstjóra (§3.1).
      en: If the aircraft is still airborne, the level is set in consultation with the captain (§3.1).
