name:
  is: Biðsvæði bjarga (BB)
  en: Waiting areas (BB)
section: 6.2
talk_groups:
  - use: Blár 5-4
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Fer eftir atvikaáætlun
  en: As the incident plan says
land:
  is: Innan eða utan YL. Vettvangsstjóri velur stað í samráði við flutningastjóra, nema atvikaáætlun tiltaki hann
  en: Inside or outside YL. The on-scene commander chooses the site in consultation with the transport chief, unless the incident plan sets it
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-4 er talhópur flutningastjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-4 is that of the transport chief, who runs it.

duties:
  record:
    is: Halda skrá yfir bjargir í samstarfi við MÓT
    en: Keep a record of resources together with MÓT
  split:
    is: Skipta BB í BH, BF og BTB
    en: Split BB into BH, BF and BTB
    if_applicable: yes
  supervise-crews:
    is: Halda utan um hjálparlið sem bíður
    en: Look after the waiting personnel
  send-crews:
    is: Senda hjálparlið í verkefni þegar um það er beðið
    en: Send personnel to tasks on request
  log-vehicles:
    is: Skrá flutningstæki og hve mikið þau geta flutt
    en: Log the vehicles and how much they can carry
  send-vehicles:
    is: Stýra því hvaða flutningstæki fara í verkefni
    en: Control which vehicles go out on tasks
  log-equipment:
    is: Skrá tæki og búnað á svæðinu
    en: Log the waiting machinery and equipment
  issue-equipment:
    is: Afhenda tæki og búnað þegar um það er beðið
    en: Issue machinery and equipment on request
  await-orders:
    is: Senda bjargir í verkefni aðeins að fyrirmælum VST
    en: Send resources to tasks only on orders from VST

lists:
  - do: [split, record, log-vehicles, log-equipment, supervise-crews, await-orders, send-crews, send-vehicles, issue-equipment]
