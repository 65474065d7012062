name:
  is: Flugturninn á Vopnafirði / flugvallarvörður
  en: Vopnafjörður tower / airport attendant
section: 8.1
talk_group: Boðun
talk_groups:
  - levels: [emergency]
    use: Blár 7-0
    condition:
      is: þegar 112 vísar þangað
      en: once 112 says so
  - levels: [alert, emergency-sea]
    use: VHF 16
    condition:
      is: við skip og báta
      en: with ships and boats
runs_plan: yes
takes_up: [airport-manager, sly]

duties:
  call-staff:
    is: Gera starfsfólki vallarins viðvart
    en: Alert the airport staff
    each_level: yes
  declare-uncertainty:
    is: "Kalla í 112 á TETRA-talhópnum Boðun: „Vopnafjarðarflugvöllur tilkynnir óvissustig“"
    en: "Call 112 on TETRA talk group Boðun: “Vopnafjarðarflugvöllur tilkynnir óvissustig”"
    each_level: yes
  details:
    is: Gefa 112 nánari upplýsingar
    en: Give 112 the details
    each_level: yes
    steps:
      cause:
        is: "Hvað er að: bilun eða annar vandi"
        en: "What is wrong: the fault or other trouble"
        levels: [uncertainty, alert]
      nature:
        is: Hvers konar slys
        en: What kind of accident
        levels: [emergency, emergency-sea]
      crash-position:
        is: "Slysstaður: hnit á korti áætlunarinnar, kennileiti eða örnefni"
        en: "Crash site: grid reference on the plan's map, landmark or place name"
        levels: [emergency, emergency-sea]
      aircraft:
        is: Vélargerð og fjöldi sæta eða farþega
        en: Aircraft type, and seats or passengers
      position:
        is: Hvar vélin er stödd
        en: Where the aircraft is
        levels: [uncertainty]
      likely-position:
        is: Líklegur staður, í hnitum á korti
        en: Likely location, as a grid reference
        levels: [uncertainty, alert]
        section: 4.0
      endurance:
        is: Hve lengi eldsneytið er talið endast
        en: Estimated fuel endurance
        levels: [uncertainty, alert]
      runway:
        is: Væntanleg stefna í aðflugi eða lendingu, eða braut
        en: Expected approach, landing direction or runway
        levels: [uncertainty, alert]
      fire:
        is: Hvort eldur er laus
        en: Whether there is fire
        levels: [emergency]
      anything-else:
        is: Fleira sem máli skiptir
        en: Anything else that matters
      runway-if-airborne:
        is: Væntanleg stefna í aðflugi eða lendingu, eða braut, sé vélin enn á lofti
        en: Expected approach, landing direction or runway, if still airborne
        if_applicable: yes
        levels: [emergency, emergency-sea]
  alert-fmr:
    is: Gera FMR viðvart um TETRA
    en: Alert FMR by TETRA
    section: 4.0
    each_level: yes
    conflict:
      is: Flugturninn gerir FMR viðvart samkvæmt §4.0, en §8.1 nefnir það ekki. Verkið er haft á lista turnsins.
      en: §4.0 has the tower alert FMR, but §8.1 does not mention it. The duty is included in the tower's list.
  inform-responders:
    is: Segja björgum á leiðinni frá stöðu og þróun mála, eftir viðeigandi boðleið
    en: Keep responders on their way informed, by the appropriate channel
    each_level: yes
    steps:
      inform-land:
        is: Bjargir á landi
        en: Resources on land
        levels: [alert]
      inform-boats:
        is: Bátar, á VHF 16
        en: Boats, on VHF 16
        levels: [alert]
  passenger-list:
    is: Fá farþegalista eða fjölda um borð hjá flugrekanda
    en: Get the passenger list or number on board from the airline
  log:
    is: Skrá atburði og tíma eins og færi gefst
    en: Log events and times as far as you can
  flight-plan:
    is: Láta flugstjórn vita og biðja um viðbótarflugáætlun
    en: Notify air traffic control and ask for the supplementary flight plan
    each_level: yes
  tell-manager:
    is: Láta flugvallarstjóra eða umdæmisstjóra vita
    en: Notify the airport manager or district manager
    each_level: yes
  tower-help:
    is: Fá liðsauka í turninn
    en: Get extra help in the tower
    if_applicable: yes
    each_level: yes
  declare-alert:
    is: "Kalla í 112 á TETRA-talhópnum Boðun: „Vopnafjarðarflugvöllur tilkynnir HÆTTUSTIG – F2“"
    en: "Call 112 on TETRA talk group Boðun: “Vopnafjarðarflugvöllur tilkynnir HÆTTUSTIG – F2”"
    each_level: yes
  secure-radio:
    is: Tryggja samband við viðbragðshópa á TETRA eða VHF
    en: Establish contact with response teams on TETRA or VHF
  fire-suit:
    is: Fara í slökkvigalla
    en: Put on the fire suit
  trailer:
    is: Flytja neyðarkerruna á slysstað
    en: Take the emergency trailer to the crash site
    uncertain:
      is: Á hættustigi á turnmaður að flytja neyðarkerruna á slysstað, þótt slys hafi þá ekki orðið. Textanum er fylgt.
      en: At Alert the tower operator is to take the emergency trailer to the crash site, although there has been no crash yet. The text is followed.
  tell-district-manager:
    is: Láta umdæmisstjóra vita
    en: Notify the district manager
    each_level: yes
  declare-emergency:
    is: "Kalla í 112 á TETRA-talhópnum Boðun: „Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – LAND“"
    en: "Call 112 on TETRA talk group Boðun: “Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – LAND”"
    each_level: yes
  take-tetra:
    is: Hafa TETRA-stöð meðferðis og vera á Boðun uns 112 vísar á Blár 7-0
    en: Carry a TETRA radio and stay on Boðun until 112 moves you to Blár 7-0
  rescue:
    is: Byrja björgun og halda áfram uns liðsauki kemur
    en: Start the rescue and carry on until help arrives
  airport-closed:
    is: Láta loftför vita að völlurinn sé lokaður
    en: Tell aircraft that the airport is closed
    if_applicable: yes
  send-aircraft:
    is: Fá flugvélar til að leita eða kanna aðstæður, sé slysið langt frá vellinum
    en: Send aircraft to search or report, if the crash is far from the airport
    if_applicable: yes
  inform-control:
    is: Gefa flugstjórnarmiðstöðinni stöðuna, meðal annars vegna sjúkraflugs
    en: Brief the area control centre, including on air ambulance flights
    each_level: yes
  list-to-ast:
    is: Koma farþegalista eða fjölda um borð til AST
    en: Pass the passenger list or number on board to AST
  available-aircraft:
    is: Finna lausar vélar í sjúkraflug og segja AST frá þeim
    en: Find aircraft free for ambulance flights and tell AST
  flight-times:
    is: Gefa AST áætlaða komu- og brottfarartíma sjúkraflugvéla
    en: Give AST the expected arrival and departure times of air ambulances
  runway-traffic:
    is: Skipuleggja stýringu aksturs um flugbrautina í samráði við VST
    en: Organise the control of vehicles on the runway, in consultation with VST
    if_applicable: yes
  declare-sea:
    is: "Kalla í 112 á TETRA-talhópnum Boðun: „Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – SJÓR“"
    en: "Call 112 on TETRA talk group Boðun: “Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – SJÓR”"
    each_level: yes
  channel-16:
    is: Segja frá slysinu á neyðarrás skipa, VHF 16
    en: Report the crash on the marine distress channel, VHF 16
  aircraft-lookout:
    is: Segja loftförum frá slysinu og fá þau til að skima eftir vélinni
    en: Tell aircraft of the crash and ask them to look out for the aeroplane
  ships-lookout:
    is: Segja skipum og bátum frá slysinu á VHF 16 og fá þau til að skima eftir vélinni
    en: Tell ships and boats of the crash on VHF 16 and ask them to look out for the aeroplane
  take-handhelds:
    is: Hafa handstöðvar meðferðis, stilltar á flugrás og björgunarrásir
    en: Carry handheld radios set to the air and rescue channels
  stand-down:
    is: Fela 112 að afboða bjargir sem ekki er þörf fyrir, eftir samráð við VST eða AST
    en: Have 112 stand down resources that are not needed, after consulting VST or AST
    if_applicable: yes
    section: 4.0
    each_level: yes
    conflict:
      is: Í §3.0 mega fjórir aðilar biðja um afboðun, en 5. liður þar nefnir aðeins lögregluna og SST. Í §4.0 er það flugturninn, eftir samráð við VST eða AST.
      en: §3.0 lets four bodies ask for a stand-down, but its item 5 names only the police and SST. In §4.0 the tower does it, after consulting VST or AST.
  off-duty:
    is: Koma til starfa á flugvellinum
    en: Report for work at the airport
  search-aircraft:
    is: Annast fjarskipti við loftför í leit og björgun
    en: Handle radio traffic with search and rescue aircraft
    section: 7.7

lists:
  - levels: [uncertainty]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: Leiki rökstuddur vafi á öryggi vélar ákveður turninn hvort virkja skuli óvissustig, í samráði við flugmann ef til hans næst.
      en: With good reason to doubt an aircraft's safety, the tower decides whether to declare Uncertainty, consulting the pilot if possible.
    do: [call-staff, declare-uncertainty, details, alert-fmr, inform-responders]
  - levels: [uncertainty]
    heading:
      is: Önnur verk
      en: Other tasks
    do: [flight-plan, tell-manager, tower-help, passenger-list, log]
  - levels: [alert]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: Sé ástæða til að óttast um vél ákveður turninn hvort virkja skuli hættustig, í samráði við flugmann ef til hans næst.
      en: With good reason to fear for an aircraft, the tower decides whether to declare Alert, consulting the pilot if possible.
    do: [call-staff, declare-alert, details, alert-fmr]
  - levels: [alert]
    heading:
      is: Hugsanleg björgun undirbúin
      en: Preparing for a possible rescue
    do: [secure-radio, inform-responders, fire-suit, trailer]
  - levels: [alert]
    heading:
      is: Önnur verk
      en: Other tasks
    do: [flight-plan, tell-district-manager, tower-help, passenger-list, log]
  - levels: [emergency]
    heading:
      is: Fyrstu mínúturnar, í turninum
      en: First minutes, in the tower
    do: [call-staff, declare-emergency, details, alert-fmr]
  - levels: [emergency]
    heading:
      is: Björgun undirbúin, í turninum eða á leið á slysstað
      en: Preparing for rescue, in the tower or on the way to the crash site
    do: [take-tetra, fire-suit, airport-closed, send-aircraft, inform-responders, rescue]
  - levels: [emergency]
    heading:
      is: Þegar turninn er aftur mannaður
      en: Once the tower is staffed again
    do:
      - inform-control
      - tell-manager
      - tower-help
      - passenger-list
      - list-to-ast
      - available-aircraft
      - flight-times
      - runway-traffic
      - log
  - levels: [emergency-sea]
    heading:
      is: Fyrstu mínúturnar, í turninum
      en: First minutes, in the tower
    do: [call-staff, declare-sea, details, channel-16, alert-fmr]
  - levels: [emergency-sea]
    heading:
      is: Björgun undirbúin, í turninum eða á leið á slysstað
      en: Preparing for rescue, in the tower or on the way to the crash site
    do: [aircraft-lookout, ships-lookout, send-aircraft, take-handhelds, inform-responders, search-aircraft]
  - levels: [emergency-sea]
    heading:
      is: Þegar turninn er aftur mannaður
      en: Once the tower is staffed again
    do:
      - inform-control
      - tell-district-manager
      - tower-help
      - passenger-list
      - list-to-ast
      - available-aircraft
      - flight-times
      - runway-traffic
      - log
  - heading:
      is: Starfsfólk á frívakt
      en: Off-duty staff
    note:
      is: 112 sendir starfsfólki á frívakt boð á öllum stigum.
      en: 112 messages off-duty staff at every level.
    do: [off-duty]
  - heading:
      is: Afboðun
      en: Stand-down
    do: [stand-down]
