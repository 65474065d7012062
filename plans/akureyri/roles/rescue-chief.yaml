name:
  is: Björgunarstjóri
  en: Rescue chief
section: 5.5
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
  - levels: [emergency-sea]
    use: Blár 6-0
    condition:
      is: í landi
      en: ashore
  - use: VST-6
    condition:
      is: við VST
      en: with VST
  - use: Blár 6-1
    condition:
      is: ef fjarskiptum er skipt upp
      en: if radio traffic is split
led_by:
  is: Slökkvilið Akureyrar skipar varðstjóra á vakt í starfið (§8.11)
  en: Akureyri fire brigade appoints its duty officer (§8.11)
land:
  is: Við SLY
  en: At SLY
sea:
  is: Á slysstað. LHG getur tilnefnt stjórnanda þar, OSC (§7.5.1.4)
  en: At the crash site. LHG may name the commander there, the OSC (§7.5.1.4)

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
  search:
    is: Láta leita að þolendum og staðsetja þá
    en: Have casualties searched for and located
  triage:
    is: Láta bráðaflokka þolendur áður en þeir fara út fyrir IL
    en: Have casualties triaged before they leave IL
  rescue:
    is: Stýra björgun þeirra sem eru innilokaðir, fastir eða annars staðar í hættu
    en: Direct the rescue of those shut in, trapped or otherwise in danger
  carry:
    is: Stýra burði frá flakinu á bráðaflokkunarsvæði og flutningi af slysstað
    en: Direct carrying from the wreck to the triage area and transport from the site
  fire:
    is: Láta slökkva eld eða hefta hann
    en: Have fires put out or contained
  pollution:
    is: Láta hefta mengun og hreinsa hana
    en: Have pollution contained and cleaned up
  first-count:
    is: Gefa gæslustjóra og/eða VST tölur úr bráðaflokkun
    en: Give the triage figures to the security chief and/or VST
    section: 6.9
  investigators:
    is: Ákveða aðgang rannsakenda meðan á björgun stendur
    en: Decide on investigators' access while the rescue lasts
    if_applicable: yes
    section: 5.10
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
  - do: [orders, resources, deputies, assistant-radio, lead-groups, fire, search, rescue, carry, triage, first-count, pollution, investigators]
