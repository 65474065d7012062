name:
  is: Gæsla og lokanir (IL, YL)
  en: Security and cordons (IL, YL)
section: 6.6
talk_groups:
  - use: Blár 6-3
    condition:
      is: talhópur gæslustjóra, ef fjarskiptum er skipt upp
      en: the security chief's group, if radio traffic is split
led_by:
  is: Gæslustjóri. Aðstoðarmaður er frá lögreglu eða svæðisstjórn 11, kallmerki „Gæslustjóri“
  en: Security chief. The assistant is from the police or area 11 regional command, call sign “Gæslustjóri”
staffed_by:
  is: Lögregla, björgunarsveitir og starfsfólk flugvallarins
  en: Police, rescue teams and airport staff
land:
  is: YL er þar sem ekið er inn að flugvellinum. IL fylgir girðingunni um flughlaðið
  en: YL is at the road entrance to the airport. IL follows the fence around the apron
sea:
  is: Þar sem björgunarbátar lenda (§8.9)
  en: Where the rescue boats land (§8.9)

duties:
  inner:
    is: Setja IL um slysstaðinn og hleypa aðeins neyðarliði inn
    en: Set IL around the crash site and admit only emergency services
    who: [police]
    conflict:
      is: §6.6 miðar IL við girðinguna um flughlaðið, en verkefnalistinn þar og §5.5 setja hana um slysstaðinn.
      en: §6.6 has IL follow the fence around the apron, but its task list and §5.5 put it around the crash site.
  evidence:
    is: Varðveita vettvanginn fyrir rannsókn
    en: Preserve the scene for investigation
    who: [police]
  traffic:
    is: Skipuleggja akstur og lokanir á vellinum
    en: Organise traffic and closures on the airfield
    who: [police, rescue-teams]
  airfield-traffic:
    is: Stýra bílum við SLY, SSS og sjúkraflug með vallarstarfsmönnum, keilum og talstöð við turn
    en: Direct vehicles at SLY, SSS and ambulance flights with airport staff, cones and radio to the tower
    if_applicable: yes
  ssl:
    is: Sjá um SSL
    en: Look after SSL
    who: [police]
  guard-areas:
    is: Gæta hvers starfssvæðis
    en: Guard each work area
    who: [police]
  police-site:
    is: Halda uppi löggæslu á slysstað
    en: Police and protect the crash site
    who: [police]
  police-collection:
    is: Halda uppi löggæslu á söfnunarsvæði
    en: Police and protect the collection area
    who: [police, rescue-teams]
  outer:
    is: Setja YL
    en: Set YL
    who: [police, rescue-teams]
  count:
    is: Telja þolendur
    en: Count the casualties
    who: [police, rescue-teams]

lists:
  - do: [inner, outer, traffic, airfield-traffic, evidence, police-site, police-collection, guard-areas, count, ssl]
