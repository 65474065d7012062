name:
  is: Gæslustjóri
  en: Security chief
section: 5.5
talk_groups:
  - use: VST-6
    condition:
      is: við VST
      en: with VST
  - use: Blár 6-3
    condition:
      is: ef fjarskiptum er skipt upp
      en: if radio traffic is split
led_by:
  is: Lögreglan skipar í starfið
  en: Appointed by the police
land:
  is: Þar sem þörf er á hverju sinni
  en: Wherever needed

duties:
  orders:
    is: Fá fyrirmæli hjá VST á VST-6
    en: Get orders from VST on VST-6
    each_level: yes
  resources:
    is: Kanna hvaða fólk og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming and whether they are enough
    each_level: yes
  deputies:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint deputies and share out tasks
  cordons:
    is: Loka svæðum
    en: Close off areas
    steps:
      inner:
        is: IL um slysstað og hættusvæði
        en: IL around the crash site and danger zone
      outer:
        is: YL um vettvanginn
        en: YL around the scene
  protect:
    is: Sjá um vernd og gæslu
    en: Arrange protection and guards
    steps:
      protect-areas:
        is: Vettvangurinn og öll starfssvæði
        en: The scene and every work area
      protect-dead:
        is: Hinir látnu
        en: The dead
      protect-evidence:
        is: Rannsóknarvettvangur
        en: The investigation site
      protect-landing:
        is: Lendingarsvæði
        en: Landing areas
  traffic:
    is: Skipuleggja umferð
    en: Organise traffic
    steps:
      traffic-inner:
        is: Innan IL
        en: Inside IL
      traffic-public:
        is: Lokanir og almenn umferð
        en: Road closures and public traffic
      traffic-sss:
        is: Að SSS og þaðan
        en: To and from SSS
  count:
    is: Láta telja þolendur og fylgjast með ferðum þeirra
    en: Have casualties counted and follow their movements
  report-count:
    is: Leggja saman tölur póstanna og segja VST og AST hve margir eru hvar
    en: Add up the posts' figures and tell VST and AST how many are where
    each_level: yes
    section: 6.9
  assistant-radio:
    is: Fylgja verkþáttastjóranum og sjá um fjarskipti hans
    en: Stay with the chief and work the radio
    section: 5.5
    who: [assistant]
  lead-groups:
    is: Stýra hópi björgunarfólks í tilteknu verki eða á tilteknu svæði
    en: Lead a group of rescuers in a given task or area
    section: 5.5
    who: [deputies]

lists:
  - do: [orders, resources, deputies, assistant-radio, lead-groups, cordons, traffic, protect, count, report-count]
