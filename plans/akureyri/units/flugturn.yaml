name:
  is: Flugturninn á Akureyri
  en: Akureyri control tower
section: 8.1
runs_plan: yes
talk_group: FST-Boðun
talk_groups:
  - use: Blár 6-0
    condition:
      is: við þá sem eru á leið á vettvang
      en: with those on their way to the scene
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við skip, báta og flugvallarþjónustu
      en: with ships, boats and airport services
  - levels: [alert]
    use: VHF 16
    condition:
      is: við lóðsinn
      en: with the pilot boat

duties:
  declare-uncertainty:
    is: "Kalla í 112 og FMR á FST-Boðun: „Akureyrarflugvöllur tilkynnir ÓVISSUSTIG“"
    en: "Call 112 and FMR on FST-Boðun: “Akureyrarflugvöllur tilkynnir ÓVISSUSTIG”"
    each_level: yes
  declare-alert:
    is: "Kalla í 112 og FMR á FST-Boðun: „Akureyrarflugvöllur tilkynnir HÆTTUSTIG“"
    en: "Call 112 and FMR on FST-Boðun: “Akureyrarflugvöllur tilkynnir HÆTTUSTIG”"
    each_level: yes
  declare-emergency:
    is: "Kalla í 112 og FMR á FST-Boðun: „Akureyrarflugvöllur tilkynnir NEYÐARSTIG – LAND“"
    en: "Call 112 and FMR on FST-Boðun: “Akureyrarflugvöllur tilkynnir NEYÐARSTIG – LAND”"
    each_level: yes
  declare-sea:
    is: "Kalla í 112 og FMR á FST-Boðun: „Akureyrarflugvöllur tilkynnir NEYÐARSTIG – SJÓR“"
    en: "Call 112 and FMR on FST-Boðun: “Akureyrarflugvöllur tilkynnir NEYÐARSTIG – SJÓR”"
    each_level: yes
  airport-staff:
    is: Boða starfsfólk vallarins (kallkerfi, TETRA, talstöð, sími, sírenur eða hurðaropnun)
    en: Call out airport staff (public address, TETRA, radio, phone, sirens or door release)
    each_level: yes
  channel-16:
    is: Segja skipum og bátum frá slysinu á VHF rás 16
    en: Tell ships and boats of the crash on VHF channel 16
    each_level: yes
  maritime-watch:
    is: Hringja í Vaktstöð siglinga, 511-3333
    en: Phone the Maritime Traffic Service, 511-3333
    each_level: yes
  details:
    is: Gefa upplýsingar um atvikið
    en: Give the details
    each_level: yes
    steps:
      cause:
        is: "Hvað er að: bilun eða annar vandi"
        en: "What is wrong: the fault or other problem"
        levels: [uncertainty, alert]
      nature-and-site:
        is: "Hvers konar slys og hvar: hnit á korti áætlunarinnar, kennileiti eða örnefni"
        en: "What kind of accident and where: grid reference on the plan's map, landmark or place name"
        levels: [emergency, emergency-sea]
      aircraft:
        is: Vélargerð og fjöldi sæta eða farþega
        en: Aircraft type and number of seats or passengers
      position:
        is: Hvar vélin er stödd
        en: Where the aircraft is
        levels: [uncertainty]
      likely-site:
        is: Líklegur staður atviksins, í hnitum á korti áætlunarinnar
        en: Likely site of the incident, as a grid reference on the plan's map
        section: 4
        levels: [uncertainty, alert]
      endurance:
        is: Hve lengi eldsneytið endist
        en: How long the fuel will last
        levels: [uncertainty, alert]
      fire:
        is: Hvort eldur er laus
        en: Whether there is fire
        levels: [emergency]
      landing:
        is: Væntanlegt aðflug eða braut og hvenær vélin lendir
        en: Expected approach or runway, and landing time
        levels: [uncertainty, alert]
      landing-if-airborne:
        is: Væntanlegt aðflug eða braut og hvenær vélin lendir, sé hún enn á lofti
        en: Expected approach or runway, and landing time, if still airborne
        if_applicable: yes
        levels: [emergency, emergency-sea]
      other:
        is: Annað sem máli skiptir
        en: Anything else that matters
  brief-responders:
    is: Segja þeim sem eru á leiðinni frá stöðu og framvindu, eftir fjarskiptaskipulagi
    en: Update those on their way on the situation and progress, following the radio plan
    each_level: yes
  brief-site:
    is: Lýsa aðstæðum á slysstað fyrir þeim sem eru á leiðinni
    en: Describe conditions at the crash site to those on their way
    each_level: yes
  passenger-list:
    is: Fá farþegalista eða fjölda um borð hjá flugrekanda
    en: Get the passenger list or number on board from the airline
  passenger-list-to-ast:
    is: Senda AST listann eða fjöldann á ast.akureyri@simnet.is
    en: Send the list or number to AST at ast.akureyri@simnet.is
  log:
    is: Skrá atburði og tíma eins og færi gefst
    en: Log events and times as far as possible
  tell-area-control:
    is: Láta flugstjórnarmiðstöðina í Reykjavík vita
    en: Tell Reykjavík area control centre
    each_level: yes
  flight-plan:
    is: Biðja flugstjórn um viðbótarflugáætlun
    en: Ask area control for the supplementary flight plan
  tell-manager:
    is: Láta flugvallarstjóra (umdæmisstjóra) vita
    en: Tell the airport (district) manager
    each_level: yes
  help-if-needed:
    is: Fá liðsauka í turninn ef þarf og hægt er
    en: Get extra staff into the tower if needed and possible
    each_level: yes
    if_applicable: yes
  help:
    is: Fá liðsauka í turninn
    en: Get extra staff into the tower
  contact-vst:
    is: Vera í sambandi við VST eins og þarf, eftir fjarskiptaskipulagi
    en: Keep in touch with VST as needed, following the radio plan
    each_level: yes
  closure:
    is: Segja loftförum að völlurinn sé lokaður, ef þarf
    en: Tell aircraft that the airport is closed, if needed
    if_applicable: yes
  search-aircraft:
    is: Senda tiltækar vélar til könnunar eða leitar, sé slysið langt frá vellinum
    en: Send available aircraft to observe or search, if the crash is far from the airport
    if_applicable: yes
  air-ambulances:
    is: Athuga hvaða vélar fást í sjúkraflug og segja AST
    en: Find out which aircraft can fly casualties and tell AST
  flight-times:
    is: Gefa AST áætlaða komu- og brottfarartíma sjúkraflugs
    en: Give AST the expected arrival and departure times of ambulance flights
  runway-traffic:
    is: Skipuleggja akstur um brautina með starfsfólki vallarins, ef þarf
    en: Organise vehicle traffic on the runway with airport staff, if needed
    if_applicable: yes
  off-duty-attend:
    is: Mæta á flugvöllinn, nema boðin segi annað
    en: Go to the airport, unless the message says otherwise
  brief-osc:
    is: Hafa samráð við OSC um það sem bátum er sagt um stað og umfang
    en: Confer with the OSC on what boats are told of the position and scale
    section: 7.9
  search-radio:
    is: Annast fjarskipti við loftför í leit og björgun
    en: Handle radio contact with search and rescue aircraft
    section: 7.7
    if_applicable: yes

lists:
  - levels: [uncertainty]
    note:
      is: Turninn ákveður óvissustig, í samráði við flugmann ef hægt er, þegar ástæða er til að efast um öryggi vélarinnar.
      en: The tower decides on Uncertainty, consulting the pilot if possible, when there is reason to doubt the aircraft's safety.
  - levels: [alert]
    note:
      is: Turninn ákveður hættustig, í samráði við flugmann ef hægt er, þegar ástæða er til að óttast um vélina.
      en: The tower decides on Alert, consulting the pilot if possible, when there is reason to fear for the aircraft.
  - levels: [uncertainty]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: "Til vara: hringið í 112."
      en: "Fallback: phone 112."
    do: [declare-uncertainty, airport-staff]
  - levels: [alert]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: "Til vara: hringið í 112."
      en: "Fallback: phone 112."
    do: [declare-alert, airport-staff]
  - levels: [emergency]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: "Til vara: hringið í 112."
      en: "Fallback: phone 112."
    do: [declare-emergency, airport-staff]
  - levels: [emergency-sea]
    heading:
      is: Boðun
      en: Call-out
    note:
      is: "Til vara: hringið í 112."
      en: "Fallback: phone 112."
    do: [declare-sea, airport-staff, channel-16, maritime-watch]
  - heading:
      is: Upplýsingagjöf
      en: Information
    do: [details, brief-responders]
  - levels: [uncertainty]
    heading:
      is: Annað
      en: Other
    do: [tell-area-control, flight-plan, tell-manager, help-if-needed, passenger-list, log]
  - levels: [alert]
    heading:
      is: Annað
      en: Other
    do: [tell-area-control, flight-plan, tell-manager, help-if-needed, passenger-list, contact-vst, log]
  - levels: [emergency]
    heading:
      is: Annað
      en: Other
    do: [closure, help, tell-area-control, tell-manager, search-aircraft, passenger-list, passenger-list-to-ast, contact-vst, air-ambulances, flight-times, runway-traffic, log]
  - levels: [emergency-sea]
    heading:
      is: Annað
      en: Other
    do: [help, tell-area-control, tell-manager, search-aircraft, brief-site, brief-osc, search-radio, passenger-list, passenger-list-to-ast, contact-vst, air-ambulances, flight-times, log]
  - levels: [uncertainty]
    heading:
      is: Á frívakt
      en: Off duty
    note:
      is: Þið fáið boðin frá 112, en mætið ekki fyrr en á hættustigi eða neyðarstigi.
      en: You get the message from 112, but come in only at Alert or Emergency.
  - levels: [alert, emergency, emergency-sea]
    heading:
      is: Á frívakt
      en: Off duty
    do: [off-duty-attend]
