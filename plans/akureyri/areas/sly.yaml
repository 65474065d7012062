name:
  is: Slysstaður (SLY)
  en: Crash site (SLY)
section: 6.3
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
  - levels: [emergency-sea]
    use: Blár 6-0
    condition:
      is: í landi
      en: ashore
  - use: Blár 6-1
    condition:
      is: talhópur björgunarstjóra, ef fjarskiptum er skipt upp
      en: the rescue chief's group, if radio traffic is split
post: SLY
led_by:
  is: Björgunarstjóri; aðstoðarmaður sér um fjarskipti, kallmerki „Björgunarstjóri“. Vaktlæknir heilsugæslunnar stýrir bráðaflokkun eftir komu sína
  en: Rescue chief; an assistant works the radio, call sign “Björgunarstjóri”. The health centre's duty doctor directs triage on arrival
staffed_by:
  is: Björgunarþjónusta Isavia, starfsfólk flugfélaga, Slökkvilið Akureyrar, lögregla, greiningarsveit SAk, heilsugæslan og björgunarsveitir
  en: Isavia's rescue service, airline staff, Akureyri fire brigade, police, SAk's medical team, the health centre and rescue teams
land:
  is: Slysstaðurinn og umhverfi hans, oft það sem er innan IL
  en: The crash site and its surroundings, often what lies inside IL
sea:
  is: Við flakið eða þar sem talið er að vélin hafi lent í sjónum. Svæðið getur verið dreift
  en: At the wreck or where the aircraft is thought to have hit the sea. The site may be scattered

duties:
  fire:
    is: Slökkva eld og verjast íkveikju og mengun
    en: Fight fire and guard against fire and pollution
    who: [airport-services, fire-brigade]
  life-saving:
    is: Veita lífsbjargandi hjálp
    en: Give life-saving aid
    who: [airport-services, fire-brigade, ambulance-crews, rescue-teams]
  extricate:
    is: Ná fólki úr flakinu
    en: Free people from the wreck
    who: [airport-services, fire-brigade, rescue-teams]
  carry:
    is: Bera slasaða frá flakinu
    en: Carry the injured from the wreck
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
    is: Bráðaflokka
    en: Triage
    who: [ambulance-crews, rescue-teams]
  doctor:
    is: Tilkynna sig björgunarstjóra og taka við bráðaflokkun og röðun til flutnings á SSS
    en: Report to the rescue chief and take over triage and the order of transport to SSS
    who: [duty-doctor]
  care:
    is: Hlúa að þolendum
    en: Care for casualties
    who: [ambulance-crews, rescue-teams]
  prepare:
    is: Búa þolendur til flutnings
    en: Prepare casualties for transport
    who: [ambulance-crews, rescue-teams]
  direct-loading:
    is: Stýra hleðslu
    en: Direct the loading
    who: [rescue-teams]
  load:
    is: Bera í sjúkrabíla
    en: Load the ambulances
    who: [ambulance-crews, rescue-teams]
  count:
    is: Telja þá sem fara á SSS
    en: Count those leaving for SSS
    who: [security-lead, police]
  transport:
    is: Flytja slasaða á SSS
    en: Take the injured to SSS
    who: [ambulance-crews, rescue-teams]

lists:
  - note:
      is: Hlífið ummerkjum. RNSA og lögregla rannsaka staðinn og hafa samráð við björgunarstjóra um aðgang.
      en: Preserve the evidence. RNSA and the police investigate the site and consult the rescue chief on access.
    do: [fire, life-saving, extricate, carry, search, triage, doctor, care, prepare, direct-loading, load, count, transport, clean-up]
