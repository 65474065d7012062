name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 5.2
talk_group: AST-6
talk_groups:
  - use: Blár 6-0
    condition:
      is: við þá sem eru á leið á vettvang
      en: with those on their way to the scene
  - use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - use: Blár 6-5
    condition:
      is: um sjúkraflutninga
      en: on casualty transport
  - use: Blár 6-6
    condition:
      is: við RKÍ
      en: with RKÍ
led_by:
  is: Aðgerðastjóri, sem er lögreglustjóri umdæmisins eða sá sem hann velur
  en: The district commander, who is the police chief or a nominee
staffed_by:
  is: Fulltrúar lögreglu, Slökkviliðs Akureyrar, heilsugæslu, SAk, svæðisstjórnar 11, RKÍ og Isavia, og eftir atvikum flugrekanda, skipafélaga, flutningsaðila og sveitarfélaga
  en: Members from the police, Akureyri fire brigade, the health centre, SAk, area 11 regional command, RKÍ and Isavia, and as needed the airline, shipping lines, carriers and municipalities
land:
  is: "Hjalteyrargata 12, Akureyri. Til vara: lögreglustöðin á Akureyri"
  en: "Hjalteyrargata 12, Akureyri. Fallback: Akureyri police station"
sea:
  is: Hjalteyrargata 12, Akureyri, með fulltrúa LHG ef hægt er (§7.5.1.2)
  en: Hjalteyrargata 12, Akureyri, with a member from LHG if possible (§7.5.1.2)
uncertain:
  is: Verkþáttaskipuritið í §5.3 er aðeins læsilegt að hluta. Verk sem standa aðeins þar gæti vantað.
  en: The task chart in §5.3 is only partly legible. Tasks that stand only there may be missing.

duties:
  staff:
    is: Manna stoðstörf
    en: Fill the support jobs
    steps:
      phones:
        is: Símsvörun
        en: Answering phones
      logging:
        is: Skráning, ritun og meðferð upplýsinga
        en: Logging, writing and handling information
      radio:
        is: Fjarskipti
        en: Radio
  divide-work:
    is: Skipta verkum innan AST
    en: Divide the work within AST
    who: [district-commander]
    section: 5.3
  command:
    is: Samhæfa aðgerðina í heild og stýra henni
    en: Direct and coordinate the whole operation
  units:
    is: Virkja einingar umdæmisins og meta hvort boða þurfi fleiri
    en: Activate the district's units and assess whether to call more
    each_level: yes
  back-vst:
    is: Stýra VST og styðja hana, á AST-6
    en: Direct and support VST, on AST-6
  requests:
    is: Afgreiða það sem vettvangur biður um
    en: Deal with requests from the scene
    section: 5.3
  contacts:
    is: Halda sambandi við aðra
    en: Keep in touch with the others
    each_level: yes
    steps:
      contact-sst:
        is: SST á SST-Blár
        en: SST on SST-Blár
      contact-health:
        is: Heilbrigðisstofnanir umdæmisins
        en: The district's health facilities
      contact-red-cross:
        is: RKÍ á Blár 6-6
        en: RKÍ on Blár 6-6
      contact-airport:
        is: Flugvöllurinn og turninn
        en: The airport and the tower
  media:
    is: Sinna fjölmiðlum með þeim sem málið varðar (§5.9)
    en: Deal with the media together with those concerned (§5.9)
  passenger-list:
    is: Sannreyna farþegalistann fyrir birtingu
    en: Verify the passenger list before it is released
  evacuation:
    is: Sjá um að þolendur verði fluttir af vettvangi
    en: See that casualties are moved from the scene
    section: 5.3
  buses:
    is: Útvega strætó eða rútur til að aka grænum frá SSS á SAk
    en: Get buses or coaches to take green casualties from SSS to SAk
  other-mot:
    is: Velja nýtt MÓT í samráði við VST ef slysið er of langt frá vellinum
    en: Choose another MÓT, in consultation with VST, if the crash is too far from the airport
    if_applicable: yes
    section: 6.1
    steps:
      other-mot-car:
        is: Biðja FMR um næsta lögreglubíl til að taka á móti og skrá uns flutningastjóri kemur
        en: Ask FMR for the nearest police car to receive and register until the transport chief comes
  overview:
    is: "Halda tímasett yfirlit um stöðuna: hve margir þolendur eru og hvar"
    en: "Keep a timed overview of the situation: how many casualties there are and where"
    section: 5.3
  account:
    is: Ganga úr skugga um með VST og SST að vitað sé hvar allir eru
    en: Make sure with VST and SST that everyone is accounted for
    section: 6.9
  stand-down:
    is: Tilkynna 112 afboðun, og virkjuðum aðilum á TETRA
    en: Tell 112 of the stand-down, and announce it on TETRA to those activated
    section: 3.6
  hand-over:
    is: Afhenda RNSA vettvanginn
    en: Hand the scene to RNSA
    conflict:
      is: AST afhendir RNSA vettvanginn samkvæmt §5.2, en VST afhendir hann lögreglu samkvæmt §5.10.
      en: AST hands the scene to RNSA according to §5.2, but VST hands it to the police according to §5.10.
  tell-level:
    is: Láta 112 vita ef AST breytir stiginu
    en: Tell 112 if AST changes the level
    section: 3.6
    if_applicable: yes
    each_level: yes
  sites-sea:
    is: Ákveða hvar MÓT, biðsvæði, SSS og SSL verða í landi
    en: Decide where MÓT, the waiting areas, SSS and SSL go ashore
    conflict:
      is: §7.8 felur AST valið, eða VST um MÓT og biðsvæði. §6.1, §6.2 og §6.4 fela það stjórnendum á vettvangi, §6.5 setur SSL í sandgeymsluna og §8.6 setur SSS í slökkvistöðina.
      en: §7.8 leaves the choice to AST, or VST for MÓT and the waiting areas. §6.1, §6.2 and §6.4 leave it to the leaders at the scene, §6.5 puts SSL in the sand store and §8.6 puts SSS in the fire station.
    section: 7.8

lists:
  - do: [divide-work, staff, units, tell-level, contacts, command, back-vst, other-mot]
  - levels: [emergency-sea]
    do: [sites-sea]
  - do: [requests, evacuation, buses, overview, passenger-list, media, account, hand-over, stand-down]
