name:
  is: Björgunarstjóri
  en: Rescue chief
section: 5.5
talk_groups:
  - use: Blár 5-1
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
  - use: VST-5
    condition:
      is: við VST, þegar talhópum er fjölgað
      en: with VST, once more talk groups are in use
  - use: VHF 16
    condition:
      is: í neyð á sjó
      en: in distress at sea
led_by:
  is: Slökkvilið eða björgunarsveitir. Í eldsvoða slökkviliðsstjóri eða fulltrúi hans (3.10)
  en: The fire brigade or rescue teams. At a fire, the fire chief or deputy (3.10)
land:
  is: Við SLY
  en: At SLY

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
  search:
    is: Stýra leit að þolendum
    en: Direct the search for casualties
  rescue:
    is: Stýra björgun fólks úr flaki, lokuðum rýmum og undan fargi
    en: Direct the rescue of people from wreckage, confined spaces and from under debris
  fire:
    is: Láta slökkva eld eða hefta útbreiðslu hans
    en: Have any fire put out or contained
    if_applicable: yes
  pollution:
    is: Láta hefta og hreinsa mengun
    en: Have any pollution contained and cleaned up
    if_applicable: yes
  carry:
    is: Láta bera þolendur á bráðaflokkunarsvæði
    en: Have casualties carried to the triage point
  triage:
    is: Stýra bráðaflokkun
    en: Direct first triage
    conflict:
      is: Kafli 5.5 felur bæði björgunarstjóra og aðhlynningarstjóra bráðaflokkun. Í 6.3 og 6.9 fellur hún undir björgunarstjóra.
      en: Section 5.5 gives first triage to both the rescue chief and the medical care chief. In 6.3 and 6.9 it comes under the rescue chief.
  report-triage:
    is: Gefa gæslustjóra tölur úr bráðaflokkun
    en: Give the triage figures to the security chief
    each_level: yes
    section: 6.9

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders, assign-tasks]
  - heading:
      is: Verkefni
      en: Tasks
    do: [fire, search, rescue, carry, triage, report-triage, pollution]
