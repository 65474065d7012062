name:
  is: Aðhlynningarstjóri
  en: Medical care chief
section: 5.5
talk_groups:
  - use: VST-6
    condition:
      is: við VST
      en: with VST
  - use: Blár 6-2
    condition:
      is: ef fjarskiptum er skipt upp
      en: if radio traffic is split
  - use: Blár 6-5
    condition:
      is: við AST og SST um sjúkraflutninga
      en: with AST and SST on casualty transport
led_by:
  is: SAk skipar í starfið
  en: Appointed by SAk
land:
  is: Við söfnunarsvæðin
  en: At the collection areas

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
  prepare:
    is: Búa SSS strax undir komu þolenda
    en: Get SSS ready for casualties straight away
  lead:
    is: Samhæfa starfið á SSS og stýra því
    en: Direct and coordinate the work at SSS
  assess:
    is: Láta meta áverka fyrir flutning og skrá þolendur
    en: Have injuries assessed for transport and casualties registered
  treat:
    is: Sjá um að þolendur fái þá meðferð sem unnt er, fyrir flutning og á leiðinni
    en: See that casualties get what treatment is possible, before and during transport
  prioritise:
    is: Raða í forgang til flutnings
    en: Set the order of transport
    steps:
      who-when:
        is: Hver fer og hvenær
        en: Who goes and when
      where:
        is: Áfangastaður
        en: Destination
      vehicle:
        is: Farartæki
        en: Means of transport
      treatment:
        is: Meðferð sem þarf
        en: Treatment needed
  transport-radio:
    is: Ræða sjúkraflutninga við AST og SST á Blár 6-5
    en: Discuss casualty transport with AST and SST on Blár 6-5
    if_applicable: yes
    section: 9.1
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
  site-sss-sea:
    is: Velja SSS stað með vettvangsstjóra þar sem slasaðir koma í land
    en: Choose a site for SSS with the on-scene commander, where casualties come ashore
    conflict:
      is: §8.6 setur SSS í slökkvistöð vallarins við slys á sjó og §7.8 felur AST valið.
      en: For a crash at sea §8.6 puts SSS in the airport fire station, and §7.8 leaves the choice to AST.
    section: 6.4

lists:
  - levels: [emergency-sea]
    do: [site-sss-sea]
  - do: [prepare, orders, resources, deputies, assistant-radio, lead-groups, lead, assess, treat, prioritise, transport-radio]
