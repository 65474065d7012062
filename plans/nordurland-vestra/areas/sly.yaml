name:
  is: Slysstaður (SLY)
  en: Incident site (SLY)
section: 6.3
talk_groups:
  - use: Blár 5-1
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
  - use: VHF 16
    condition:
      is: í neyð á sjó
      en: in distress at sea
post: SLY
led_by:
  is: Björgunarstjóri
  en: Rescue chief
staffed_by:
  is: Fer eftir atvikaáætlun
  en: As the incident plan says
land:
  is: Þar sem atburðurinn varð og fólk er í hættu, yfirleitt innan IL
  en: Where the event happened and people are in danger, usually inside IL
sea:
  is: Þar sem loftfar, bíll, bátur eða skip lenti í óhappi eða fórst á sjó
  en: Where the aircraft, car, boat or ship came to grief at sea
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-1 er talhópur björgunarstjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-1 is that of the rescue chief, who runs it.

duties:
  fight-fire:
    is: Slökkva eld og sinna eldvörnum
    en: Put out fire and guard against ignition
    who: [fire-brigade]
  contain-pollution:
    is: Hefta mengun
    en: Contain pollution
    who: [fire-brigade]
  save-lives:
    is: Veita lífsbjargandi hjálp
    en: Give life-saving aid
    who: [fire-brigade, medical-team, ambulance-crews, rescue-teams]
  extricate:
    is: Ná fólki úr flaki eða rústum
    en: Free people from the wreck or ruins
    who: [fire-brigade, rescue-teams]
  carry:
    is: Bera slasaða burt frá flaki eða rústum
    en: Carry the injured clear of the wreck or ruins
    who: [fire-brigade, rescue-teams]
  search:
    is: Leita í kringum flak eða rústir
    en: Search around the wreck or ruins
    who: [rescue-teams, police]
  clean-up:
    is: Hreinsa svæðið
    en: Clean up the site
    who: [fire-brigade]
  triage:
    is: Bráðaflokka þolendur
    en: Triage the casualties
    who: [medical-team, ambulance-crews, rescue-teams]
  care:
    is: Hlúa að þolendum
    en: Care for the casualties
    who: [medical-team, ambulance-crews, rescue-teams, red-cross]
  prepare-transport:
    is: Búa þolendur undir ferðina á SSS
    en: Prepare casualties for the move to SSS
    who: [medical-team, ambulance-crews, rescue-teams]
  direct-loading:
    is: Stjórna hleðslu
    en: Direct the loading
    who: [medical-team-leader, rescue-teams]
  count:
    is: Telja þá sem fara á SSS
    en: Count those leaving for SSS
    who: [security-lead, police]
  load:
    is: Koma slösuðum í sjúkrabíla
    en: Load the injured into ambulances
    who: [ambulance-crews, rescue-teams]
  transport:
    is: Flytja slasaða á SSS
    en: Take the injured to SSS
    who: [ambulance-crews, rescue-teams]

lists:
  - note:
      is: Rannsókn lögreglu og RNSA á staðnum heyrir ekki undir björgunarstjóra.
      en: The police and RNSA investigation at the site does not come under the rescue chief.
    do: [fight-fire, contain-pollution, save-lives, extricate, carry, search, triage, care, prepare-transport, direct-loading, load, count, transport, clean-up]
