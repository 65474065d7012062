name:
  is: Slysstaður og næsta nágrenni (SLY)
  en: Crash site and surroundings (SLY)
section: 6.3
talk_groups:
  - use: Blár 7-1
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: bátar við LHG
      en: boats to LHG
post: SLY
led_by:
  is: Björgunarstjóri
  en: Rescue chief
staffed_by:
  is: Slökkvilið, flugvallarþjónusta Isavia, lögregla, greiningarsveit HSA og björgunarsveitir
  en: Fire brigades, Isavia airport services, the police, the HSA medical team and rescue teams
land:
  is: Slysstaðurinn og umhverfi hans, oft það sem er innan IL
  en: The crash site and its surroundings, often what lies inside IL
sea:
  is: Þar sem flakið er. Það getur hafa dreifst
  en: Where the wreck is. It may be scattered

duties:
  fire:
    is: Slökkva eld og sinna eld- og mengunarvörnum
    en: Fight fire and guard against fire and pollution
    who: [airport-services, fire-brigade]
  life-saving:
    is: Veita lífsbjargandi hjálp
    en: Give life-saving aid
    who: [airport-services, fire-brigade, ambulance-crews, rescue-teams]
  rescue:
    is: Ná fólki úr flakinu
    en: Free people from the wreck
    who: [airport-services, fire-brigade, rescue-teams]
  carry:
    is: Bera slasaða burt frá flakinu
    en: Carry the injured away from the wreck
    who: [airport-services, fire-brigade, rescue-teams]
  search:
    is: Leita í kringum flakið
    en: Search around the wreck
    who: [rescue-teams]
  clean-up:
    is: Hreinsa svæðið
    en: Clean up the site
    who: [fire-brigade, airport-services]
  triage:
    is: Bráðaflokka þolendur
    en: Triage casualties
    who: [ambulance-crews, rescue-teams]
  medical-lead:
    is: Tilkynna komu til björgunarstjóra og taka við stjórn frumgreiningar og forgangsröðunar til flutnings
    en: Report to the rescue chief and take charge of first assessment and the order of transport
    who: [medical-leader]
    conflict:
      is: Yfirmaður greiningarsveitar stýrir greiningu á SLY samkvæmt §6.3, en á SSS samkvæmt §6.4 og §8.9.
      en: The medical team leader directs assessment at SLY according to §6.3, but at SSS according to §6.4 and §8.9.
  care:
    is: Hlúa að þolendum og búa þá til flutnings á SSS
    en: Care for casualties and prepare them for the move to SSS
    who: [ambulance-crews, rescue-teams]
  direct-loading:
    is: Stýra hleðslu
    en: Direct the loading
    who: [rescue-teams]
  load:
    is: Bera í sjúkrabíla
    en: Load ambulances
    who: [ambulance-crews, rescue-teams]
  count:
    is: Telja þá sem fara á SSS
    en: Count those leaving for SSS
    who: [security-lead, police, rescue-teams, others]
  transport:
    is: Flytja slasaða á SSS
    en: Take the injured to SSS
    who: [ambulance-crews, rescue-teams]

lists:
  - note:
      is: Hlífið ummerkjum vegna rannsóknar (§5.10). RNSA og rannsakendur lögreglu hafa samráð við björgunarstjóra um aðgang.
      en: Preserve evidence for the investigation (§5.10). RNSA and police investigators consult the rescue chief on access.
    do:
      - fire
      - life-saving
      - rescue
      - carry
      - medical-lead
      - triage
      - search
      - care
      - direct-loading
      - load
      - count
      - transport
      - clean-up
