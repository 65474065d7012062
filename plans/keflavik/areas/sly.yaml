name:
  is: Slysstaður (SLY)
  en: Crash site (SLY)
section: 6.4
talk_group: Blár 2-1
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
  - levels: [uncertainty, alert, emergency]
    use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
  - levels: [emergency-sea]
    use: Blár 2-1
    condition:
      is: innan verkþáttarins, á TETRA
      en: within the function, on TETRA
post: SLY
led_by:
  is: Björgunarstjóri. Yfirmaður greiningarsveitar HSS tekur við bráðaflokkun þegar hann kemur
  en: Rescue chief. The HSS medical team leader takes over triage on arrival
staffed_by:
  is: Flugvallarþjónusta, Brunavarnir Suðurnesja, lögregla, sjúkraflutningalið SHS, greiningarsveitir HSS og LSH og björgunarsveitir svæða 1 og 2. RNSA og rannsóknarlögregla lúta ekki björgunarstjóra
  en: Airport services, the Suðurnes fire service, police, SHS ambulance crews, the HSS and LSH medical teams, and area 1 and 2 rescue teams. RNSA and police investigators are not under the rescue chief
land:
  is: Flakið og næsta umhverfi, oftast innan innri lokunar
  en: The wreck and its surroundings, usually inside the inner cordon
sea:
  is: Þar sem flakið er; það getur verið dreift
  en: Wherever the wreck is; it may be scattered

duties:
  fire:
    is: Slökkva eld og sinna eldvörnum
    en: Fight and prevent fire
    who: [fire-service, airport-services]
  pollution:
    is: Hefta mengun
    en: Contain pollution
    who: [sudurnes-fire-service]
  life-saving:
    is: Veita lífsbjargandi hjálp
    en: Give life-saving aid
    who: [fire-service, airport-services, medical-teams, ambulance-crews, rescue-teams]
  extricate:
    is: Ná fólki úr flakinu
    en: Get people out of the wreck
    who: [fire-service, airport-services, rescue-teams]
  carry:
    is: Bera slasaða burt frá flakinu
    en: Carry the injured clear of the wreck
    who: [fire-service, airport-services, rescue-teams]
  search:
    is: Leita í kringum flakið
    en: Search round the wreck
    who: [rescue-teams]
  triage:
    is: Bráðaflokka þolendur
    en: Triage casualties
    who: [airport-services, medical-teams, ambulance-crews, rescue-teams]
  triage-lead:
    is: Gefa sig fram við björgunarstjóra og taka við stjórn bráðaflokkunar og flutningsraðar
    en: Report to the rescue chief and take charge of triage and the order of transport
    who: [hss-team-leader]
  care:
    is: Hlúa að þolendum
    en: Care for casualties
    who: [medical-teams, ambulance-crews, rescue-teams]
  prepare:
    is: Búa slasaða til flutnings á SSS
    en: Prepare the injured for transport to SSS
    who: [medical-teams, ambulance-crews, rescue-teams]
  direct-loading:
    is: Stýra hleðslu
    en: Direct loading
    who: [ambulance-crews, rescue-teams]
  load:
    is: Koma slösuðum í sjúkrabíla
    en: Load the injured into ambulances
    who: [ambulance-crews, rescue-teams]
  count:
    is: Telja þá sem fara á SSS
    en: Count those leaving for SSS
    who: [security-lead, police]
  transport:
    is: Aka slösuðum á SSS
    en: Take the injured to SSS
    who: [ambulance-crews, rescue-teams]
  evidence:
    is: Hlífa ummerkjum vegna rannsóknar
    en: Leave evidence undisturbed for the investigation
    section: 5.10
  clean-up:
    is: Hreinsa svæðið
    en: Clean up the site
    who: [fire-service, airport-services]

lists:
  - do:
      - fire
      - life-saving
      - extricate
      - carry
      - triage-lead
      - triage
      - search
      - care
      - prepare
      - direct-loading
      - load
      - count
      - transport
      - pollution
      - evidence
      - clean-up
