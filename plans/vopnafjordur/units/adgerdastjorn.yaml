name:
  is: Aðgerðastjórn almannavarna Múlaþings (AST)
  en: Múlaþing district command (AST)
section: 8.20
talk_groups:
  - use: AST-7
    condition:
      is: við VST
      en: with VST
  - use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - use: Blár 7-5
    condition:
      is: um sjúkraflutninga, við aðhlynningarstjóra
      en: on casualty transport, with the medical care chief
  - use: Blár 7-6
    condition:
      is: við RKÍ á FHS og SSA
      en: with RKÍ at FHS and SSA
takes_up: [ast, media]

duties:
  to-centre:
    is: Koma saman í stjórnstöð
    en: Assemble at the command centre
  call-in:
    is: Láta 112 kalla út mannskap eftir því hver hættan er
    en: Have 112 call out people according to the threat
  prepare:
    is: Búa sig undir næstu skref
    en: Prepare the next steps
  watch-tower:
    is: Vakta talstöðvarsambandið við turninn
    en: Keep a radio watch with the tower
  inform-duty-officer:
    is: Segja bakvakt almannavarnadeildar (SST) frá stöðu og horfum
    en: Brief the civil protection duty officer (SST) on the situation and outlook
    each_level: yes
  review-plan:
    is: Fara yfir áætlunina svo að allir í AST kunni sitt hlutverk
    en: Go through the plan so that everyone in AST knows their role
  check-centre:
    is: Ganga úr skugga um að stjórnstöðin sé starfhæf, með gögnum og áhöldum
    en: Check that the command centre is fit for work, with its papers and tools
  check-commander-kit:
    is: Fara yfir búnað vettvangsstjóra, svo sem rafhlöður og hjálpargögn
    en: Check the on-scene commander's kit, such as batteries and aids
  commander-to-terminal:
    is: Senda vettvangsstjóra í flugstöðina með búnaðinn
    en: Send the on-scene commander to the terminal with the kit
  check-comms:
    is: Prófa talstöðvar og síma og sjá til þess að hlustað sé
    en: Test radios and phones and see that they are monitored
  check-readiness:
    is: Ganga úr skugga um að allir séu viðbúnir eins og 3.–8. kafli segja
    en: Make sure that every body is ready as chapters 3–8 require
  check-ambulances:
    is: Kanna hvernig sjúkraflutningar standa
    en: Check the state of ambulance transport
  hospital-readiness:
    is: Kanna hve viðbúið sjúkrahúsið er
    en: Check how ready the hospital is
    steps:
      mass-casualties:
        is: Móttaka eftir hópslys
        en: Receiving mass casualties
      stocks:
        is: Birgðir af blóði, vökva, lyfjum og sjúkragögnum
        en: Stocks of blood, fluids, drugs and medical supplies
      staffing:
        is: Mönnun
        en: Staffing
      utilities:
        is: Rafmagn, hiti og vatn
        en: Power, heating and water
      discharges:
        is: Útskrift sjúklinga sem liggja inni
        en: Discharge of inpatients
      patient-transport:
        is: Sjúkraflutningar
        en: Patient transport
  first-press-release:
    is: Biðja SST að senda fyrstu fréttatilkynninguna og sinna fjölmiðlum í byrjun
    en: Ask SST to issue the first press release and handle the media at first
  chief-to-station:
    is: Fá fyrstu upplýsingar á lögreglustöðinni áður en haldið er í stjórnstöð
    en: Get the first facts at the police station before going to the centre
    who: [police-chief]
  open-centre:
    is: Koma í stjórnstöð og opna hana
    en: Go to the command centre and open it
    who: [other-ast-members]
  alert-sst:
    is: Gera SST viðvart og halda stöðugu samráði
    en: Alert SST and keep consulting it
    each_level: yes
  shifts:
    is: Raða á vaktir ef aðgerðin dregst á langinn
    en: Plan shifts if the operation will be long
    if_applicable: yes
  commander-to-site:
    is: Senda vettvangsstjóra á slysstað til að koma upp starfssvæðum og stjórna þar
    en: Send the on-scene commander to the crash site to set up work areas and take command
  radios:
    is: Útvega vettvangsstjóra og hjálparliði talstöðvar og úthluta rásum eftir 9. kafla
    en: Provide the on-scene commander and responders with radios, and allot channels by chapter 9
  public-notices:
    is: Ákveða hvort og hvaða tilkynningar og neyðarupplýsingar almenningur fær
    en: Decide on notices and emergency information for the public
    each_level: yes
  confirm-passenger-list:
    is: Sannreyna farþegalistann fyrir birtingu
    en: Verify the passenger list before it is published
  check-functions:
    is: Athuga hvort unnið er í öllum verkþáttum og bæta við liði þar sem vantar
    en: Check that every function is working and reinforce where needed
    each_level: yes
  extra-vehicles:
    is: Kalla út aukabíla til sjúkraflutninga og beina þeim á BF
    en: Call out extra vehicles for casualty transport and direct them to BF
  helicopter-sites:
    is: Velja lendingarsvæði þyrlna (LÞ) í samráði við vettvangsstjóra
    en: Choose helicopter landing areas (LÞ) in consultation with the on-scene commander
  air-transport:
    is: Skipuleggja með SST flug með slasaða um langan veg
    en: Plan long-distance casualty flights with SST
  check-hospital:
    is: Kanna hvernig sjúkrahúsinu gengur
    en: Check how the hospital is coping
  hospital-supplies:
    is: Vinna með SST að því að fá birgðir, blóð, lækna og hjúkrunarfólk úr öðrum umdæmum
    en: Work with SST to get supplies, blood, doctors and nurses from other districts
  discharge-transport:
    is: Skipuleggja flutning sjúklinga sem eru útskrifaðir til að rýma fyrir þolendum
    en: Organise transport for inpatients discharged to make room for casualties
  broadcast:
    is: Hafa samráð við SST um að útvarpa öllum tilkynningum
    en: Have all notices broadcast in consultation with SST

lists:
  - levels: [uncertainty]
    do: [to-centre, call-in, prepare]
  - levels: [alert]
    do:
      - watch-tower
      - inform-duty-officer
      - review-plan
      - check-centre
      - check-commander-kit
      - commander-to-terminal
      - check-comms
      - check-readiness
      - check-ambulances
      - hospital-readiness
      - first-press-release
  - levels: [emergency]
    do:
      - chief-to-station
      - open-centre
      - alert-sst
      - commander-to-site
      - check-centre
      - check-comms
      - radios
      - public-notices
      - check-functions
      - extra-vehicles
      - helicopter-sites
      - air-transport
      - check-hospital
      - hospital-supplies
      - discharge-transport
      - confirm-passenger-list
      - shifts
  - levels: [emergency-sea]
    do: [chief-to-station, open-centre, alert-sst]
  - levels: [emergency-sea]
    do: [commander-to-site]
    conflict:
      is: Hér fer vettvangsstjóri á slysstað. Í §8.5 fer hann á lendingarstað bátanna, og í §7.5.3 er VST í landi ef hægt er.
      en: Here the on-scene commander goes to the crash site. §8.5 takes the commander to the boats' landing place, and §7.5.3 keeps VST ashore if possible.
  - levels: [emergency-sea]
    do: [check-centre, check-comms, radios, public-notices, broadcast, check-functions, extra-vehicles]
  - levels: [emergency-sea]
    do: [helicopter-sites]
    uncertain:
      is: Aftan við 12. lið á sjó stendur spurning ritstjóra um hvort flutningastjóri ætti að velja lendingarsvæði þyrlna. Spurningunni er sleppt en verkið stendur hjá AST, eins og á landi, enda felur §5.5 flutningastjóra það ekki.
      en: Item 12 at sea ends in an editor's question on whether the transport chief should choose the helicopter landing areas. The question is left out and the duty stays with AST, as on land, since §5.5 does not give it to the transport chief.
  - levels: [emergency-sea]
    do: [air-transport, check-hospital, hospital-supplies, discharge-transport]
  - levels: [emergency-sea]
    do: [confirm-passenger-list]
    uncertain:
      is: Verkið vantar á listann á sjó, þar sem 9. liður endurtekur þann 8. Það er tekið með, enda krefst §5.2 þess alltaf.
      en: The sea list lacks this duty; its item 9 repeats item 8 instead. It is included because §5.2 always requires it.
  - levels: [emergency-sea]
    do: [shifts]
