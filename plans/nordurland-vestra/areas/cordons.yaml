name:
  is: Gæsla og lokanir
  en: Security and cordons
section: 6.6
talk_groups:
  - use: Blár 5-3
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
post: HLID
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan, nema atvikaáætlun segi annað
  en: The police, unless the incident plan says otherwise
land:
  is: Gæslustjóri staðsetur IL og YL í samráði við VST, nema atvikaáætlun tiltaki þær
  en: The security chief places IL and YL in consultation with VST, unless the incident plan sets them
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-3 er talhópur gæslustjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-3 is that of the security chief, who runs it.

duties:
  inner-cordon:
    is: Setja IL um slysstað
    en: Set IL round the site
    who: [police]
  preserve:
    is: Vernda ummerki fyrir rannsókn
    en: Preserve the scene for investigation
    who: [police]
  oversee-ssl:
    is: Sjá um SSL
    en: Look after SSL
    who: [police]
  guard-areas:
    is: Gæta hvers starfssvæðis
    en: Guard each work area
    who: [police]
  police-site:
    is: Halda uppi löggæslu á slysstað og vernda hann
    en: Police and protect the site
    who: [police]
  scene-traffic:
    is: Skipuleggja umferð og lokanir á vettvangi
    en: Plan traffic and closures within the scene
    who: [police, rescue-teams]
  police-collection:
    is: Halda uppi löggæslu á söfnunarsvæðum og vernda þau
    en: Police and protect the collection areas
    who: [police, rescue-teams]
  outer-cordon:
    is: Setja upp YL
    en: Set up YL
    who: [police, rescue-teams]
  access-traffic:
    is: Stýra umferð að slysstað og frá honum
    en: Direct traffic to and from the site
    who: [police, rescue-teams]
  visit-homes:
    is: Skipuleggja ferðir á öll heimili og mikilvæga staði
    en: Arrange visits to every home and key site
    if_applicable: yes
  survey-infrastructure:
    is: Láta kanna í skyndi vegi, brýr, mannvirki, rafmagn og fjarskipti
    en: Have roads, bridges, structures, power and telecoms quickly surveyed
    if_applicable: yes
  call-experts:
    is: Fá sérfræðinga til að meta skemmd mannvirki og innviði
    en: Bring in experts to inspect damaged structures and infrastructure
    if_applicable: yes
  count-out:
    is: Telja þolendur sem fara út fyrir YL og halda eftir afrifum
    en: Count casualties who leave YL and keep their stubs
    uncertain:
      is: Áætlunin lætur telja þá sem fara út fyrir YL en nefnir hvorki hlið né talningu við þyrlur. Póstarnir HLIÐ og LÞ standa fyrir þá talningu.
      en: The plan has those who leave YL counted, but names neither a gate nor a count at helicopters. The posts HLIÐ and LÞ stand for that count.
    section: 6.9
    who: [police]

lists:
  - do: [inner-cordon, outer-cordon, scene-traffic, access-traffic, preserve, police-site, police-collection, guard-areas, count-out, oversee-ssl]
  - heading:
      is: Ástandskönnun
      en: Damage survey
    do: [visit-homes, survey-infrastructure, call-experts]
