name:
  is: Flutningastjóri
  en: Transport chief
section: 5.5
talk_groups:
  - use: Blár 5-4
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
  - use: VST-5
    condition:
      is: við VST, þegar talhópum er fjölgað
      en: with VST, once more talk groups are in use
led_by:
  is: Björgunarsveitir
  en: Rescue teams
land:
  is: Færir sig eftir þörfum
  en: Mobile, as needed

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
  check-in:
    is: Láta skrá allar bjargir inn á MÓT, nema annar staður sé tiltekinn
    en: Have every resource checked in at MÓT, unless another place is given
  waiting-areas:
    is: Stýra biðsvæðum
    en: Run the waiting areas
  track-vehicles:
    is: Halda yfirlit yfir öll flutningstæki
    en: Keep an overview of all vehicles
  assign-vehicles:
    is: Ákveða hvaða tæki fer hvert og hvenær
    en: Decide which vehicle goes where and when
  move-injured:
    is: Stýra flutningi slasaðra
    en: Oversee transport of the injured
  move-uninjured:
    is: Stýra flutningi óslasaðra
    en: Oversee transport of the uninjured
  site-waiting:
    is: Ráðgast við vettvangsstjóra um stað fyrir biðsvæði
    en: Confer with the on-scene commander on the site of the waiting areas
    section: 6.2
    if_applicable: yes

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders, assign-tasks]
  - heading:
      is: Verkefni
      en: Tasks
    do: [check-in, site-waiting, waiting-areas, track-vehicles, assign-vehicles, move-injured, move-uninjured]
