name:
  is: Flugstjórnarmiðstöðin í Reykjavík
  en: Reykjavík area control centre
section: 8.2
runs_plan: yes
takes_up: [sst]

duties:
  brief-superiors:
    is: Upplýsa næstu yfirmenn eins og starfsreglur segja
    en: Brief your immediate superiors as the procedures require
    each_level: yes
  warn-atm:
    is: Gera aðstoðarframkvæmdastjóra ATM viðvart
    en: Alert the deputy director of ATM
    each_level: yes
  warn-press-officer:
    is: Gera upplýsingafulltrúa Isavia viðvart
    en: Alert Isavia's press officer
    each_level: yes
  flight-plan:
    is: Ná í flugáætlunina í heild
    en: Obtain the full flight plan
    if_applicable: yes
  earlier-reports:
    is: Fara yfir það sem áður barst frá vélinni
    en: Review earlier reports from the aircraft
    if_applicable: yes
  log:
    is: Skrá atburði og tíma
    en: Log events and times
  procedures:
    is: Fylgja starfsreglum miðstöðvarinnar um annað
    en: Follow the centre's procedures in other respects
  anything-else:
    is: Sinna öðru sem getur hjálpað
    en: Do anything else that may help
  recalculate:
    is: Reikna flugáætlunina upp á nýtt
    en: Recalculate the flight plan
    if_applicable: yes
  lhg-standby:
    is: Meta hvort flugvélar LHG eigi að vera viðbúnar
    en: Consider putting LHG aircraft on standby
  prepare-radio-replay:
    is: Undirbúa afspilun fjarskipta við vélina
    en: Arrange for a replay of radio traffic with the aircraft
    if_applicable: yes
  prepare-radar-replay:
    is: Undirbúa afspilun ratsjárgagna
    en: Arrange for a replay of the radar data
    if_applicable: yes
  prepare-sst:
    is: Búa starfsfólk Isavia undir að fara í SST
    en: Get Isavia staff ready to go to SST
  help-tower:
    is: Liðsinna turninum á Vopnafirði eftir þörfum
    en: Help the Vopnafjörður tower as needed
  lhg-airborne:
    is: Kanna hvort flugvél LHG geti farið á loft til að miða út vélina og bera boð á milli
    en: See whether an LHG aircraft can take off for direction finding and radio relay
    if_applicable: yes
  radio-replay:
    is: Fá fjarskiptin við vélina spiluð
    en: Have radio traffic with the aircraft replayed
    if_applicable: yes
  radar-replay:
    is: Fá ratsjárgögnin spiluð
    en: Have the radar data replayed
    if_applicable: yes
  staff-sst:
    is: Senda fólk frá Isavia í SST í Skógarhlíð
    en: Send Isavia staff to SST in Skógarhlíð
  close-airspace:
    is: Hlutast til um að loftrými verði lokað
    en: Arrange for airspace to be closed
    if_applicable: yes
  help-sst:
    is: Liðsinna SST eftir þörfum þegar hún er tekin til starfa
    en: Help SST as needed once it is active
  stand-down:
    is: Biðja 112 að afboða bjargir sem ekki er þörf fyrir
    en: Ask 112 to stand down resources that are not needed
    if_applicable: yes
    section: 3.0
    each_level: yes
    conflict:
      is: Í §3.0 mega fjórir aðilar biðja um afboðun, en 5. liður þar nefnir aðeins lögregluna og SST. Í §4.0 er það flugturninn, eftir samráð við VST eða AST.
      en: §3.0 lets four bodies ask for a stand-down, but its item 5 names only the police and SST. In §4.0 the tower does it, after consulting VST or AST.

lists:
  - levels: [uncertainty]
    heading:
      is: Aðalvarðstjóri
      en: Chief supervisor
    do: [brief-superiors, warn-atm, warn-press-officer, flight-plan, earlier-reports, log, procedures, anything-else]
  - levels: [alert]
    heading:
      is: Aðalvarðstjóri
      en: Chief supervisor
    do:
      - brief-superiors
      - warn-atm
      - warn-press-officer
      - flight-plan
      - recalculate
      - earlier-reports
      - lhg-standby
      - prepare-radio-replay
      - prepare-radar-replay
      - prepare-sst
      - help-tower
      - log
      - procedures
      - anything-else
  - levels: [emergency, emergency-sea]
    heading:
      is: Aðalvarðstjóri
      en: Chief supervisor
    do:
      - brief-superiors
      - warn-atm
      - warn-press-officer
      - flight-plan
      - recalculate
      - earlier-reports
      - lhg-airborne
      - radio-replay
      - radar-replay
      - staff-sst
      - close-airspace
      - help-tower
      - help-sst
      - log
      - procedures
      - anything-else
  - heading:
      is: Afboðun
      en: Stand-down
    do: [stand-down]
