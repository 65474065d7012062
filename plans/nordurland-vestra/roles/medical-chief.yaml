name:
  is: Aðhlynningarstjóri
  en: Medical care chief
section: 5.5
talk_groups:
  - use: Blár 5-2
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
  - use: VST-5
    condition:
      is: við VST, þegar talhópum er fjölgað
      en: with VST, once more talk groups are in use
led_by:
  is: Heilbrigðisstofnun, HSN eða HVE
  en: A health care institution, HSN or HVE
land:
  is: Við SLY eða á söfnunarsvæðum
  en: At SLY or the collection areas

duties:
  get-orders:
    is: Fá fyrirmæli hjá VST
    en: Get orders from VST
    each_level: yes
  review-resources:
    is: Kanna hvaða mannskapur og tæki eru á leiðinni og hvort það dugar
    en: Check which people and equipment are coming and whether they are enough
    each_level: yes
  appoint-leaders:
    is: Velja undirstjórnendur
    en: Appoint team leaders
  assign-tasks:
    is: Skipta verkum
    en: Hand out tasks
  prepare-sss:
    is: Gera SSS tilbúið fyrir þolendur
    en: Make SSS ready for casualties
  triage:
    is: Láta bráðaflokka þolendur fyrir flutning á SSS
    en: Have casualties triaged before they move to SSS
    conflict:
      is: Kafli 5.5 felur bæði björgunarstjóra og aðhlynningarstjóra bráðaflokkun. Í 6.3 og 6.9 fellur hún undir björgunarstjóra.
      en: Section 5.5 gives first triage to both the rescue chief and the medical care chief. In 6.3 and 6.9 it comes under the rescue chief.
  reassess:
    is: Láta meta áverka fyrir flutning og breyta flokkun ef þarf
    en: Have injuries assessed for transport, changing the category if needed
  register:
    is: Láta skrá þolendur
    en: Have casualties registered
  treat:
    is: Sjá um að þolendur fái meðferð fyrir flutning og á leiðinni
    en: See that casualties are treated before and during transport
  prioritise:
    is: Forgangsraða flutningi
    en: Set the order of transport
    steps:
      prioritise-who:
        is: Hver fer og hvenær
        en: Who goes and when
      prioritise-where:
        is: Ákvörðunarstaður
        en: Destination
      prioritise-vehicle:
        is: Flutningstæki
        en: Means of transport
      prioritise-care:
        is: Meðferð
        en: Treatment
  lead:
    is: Stýra starfinu á SSS og samhæfa það
    en: Direct and coordinate the work at SSS

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [prepare-sss, get-orders, review-resources, appoint-leaders, assign-tasks]
  - heading:
      is: Verkefni
      en: Tasks
    do: [triage, lead, reassess, register, treat, prioritise]
