name:
  is: Flugstjórnarmiðstöðin í Reykjavík – aðalvarðstjóri
  en: Reykjavík area control centre – supervisor
section: 8.2
runs_plan: yes
takes_up: [sst]

duties:
  superiors:
    is: Upplýsa næstu yfirmenn eins og starfsreglur segja
    en: Brief immediate superiors as the working rules require
    each_level: yes
  warn-atm:
    is: Gera aðstoðarframkvæmdastjóra ATM viðvart
    en: Warn the deputy director of ATM
    each_level: yes
  warn-press-officer:
    is: Gera upplýsingafulltrúa FST viðvart
    en: Warn the FST press officer
    each_level: yes
  flight-plan:
    is: Ná í flugáætlunina í heild
    en: Obtain the full flight plan
    if_applicable: yes
  recalculate:
    is: Reikna flugáætlunina upp á nýtt
    en: Recalculate the flight plan
    if_applicable: yes
  earlier-reports:
    is: Fara yfir það sem vélin hefur áður tilkynnt
    en: Review the aircraft's earlier reports
    if_applicable: yes
  arrange-radio-replay:
    is: Undirbúa afspilun fjarskipta við vélina
    en: Arrange a replay of radio traffic with the aircraft
    if_applicable: yes
  arrange-radar-replay:
    is: Undirbúa afspilun ratsjárgagna
    en: Arrange a replay of radar data
    if_applicable: yes
  prepare-sst:
    is: Búa starfsfólk FST undir að fara í SST í Skógarhlíð
    en: Prepare FST staff to go to SST in Skógarhlíð
  coast-guard-aircraft:
    is: Fá vélar LHG á loft til að miða og bera boð á milli
    en: Get LHG aircraft airborne to take bearings and relay radio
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
    is: Manna SST í Skógarhlíð með starfsfólki FST
    en: Send FST staff to SST in Skógarhlíð
  close-airspace:
    is: Sjá um að loftrými verði lokað
    en: Arrange to close airspace
    if_applicable: yes
  assist-tower:
    is: Liðsinna turninum á Akureyri eftir þörfum
    en: Help Akureyri tower as needed
  assist-sst:
    is: Liðsinna SST eftir þörfum þegar stöðin er komin til starfa
    en: Help SST as needed once it is active
  log:
    is: Skrá atburði og tíma
    en: Log events and times
  working-rules:
    is: Fylgja starfsreglum miðstöðvarinnar um allt annað
    en: Follow the centre's working rules in all else
  anything-else:
    is: Sinna öðru sem gæti hjálpað
    en: Do whatever else may help

lists:
  - do: [superiors, warn-atm, warn-press-officer, flight-plan]
  - levels: [uncertainty]
    do: [earlier-reports]
  - levels: [alert]
    do: [recalculate, earlier-reports, arrange-radio-replay, arrange-radar-replay, prepare-sst, assist-tower]
  - levels: [emergency, emergency-sea]
    do: [recalculate, earlier-reports, coast-guard-aircraft, radio-replay, radar-replay, staff-sst, close-airspace, assist-tower, assist-sst]
  - do: [log, working-rules, anything-else]
