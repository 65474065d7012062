name:
  is: Samhæfingarstöðin (SST)
  en: National coordination (SST)
section: 5.7
talk_group: SST-Blár
talk_groups:
  - use: Blár 6-5
    condition:
      is: um sjúkraflutninga
      en: on casualty transport
  - use: Blár 6-6
    condition:
      is: við RKÍ
      en: with RKÍ
land:
  is: Björgunarmiðstöðin í Skógarhlíð, Reykjavík
  en: The rescue centre in Skógarhlíð, Reykjavík
sea:
  is: Björgunarmiðstöðin í Skógarhlíð. Fulltrúi LHG þar stjórnar leit og björgun utan hafnarsvæðis (§7.5)
  en: The rescue centre in Skógarhlíð. LHG's member there directs search and rescue outside the harbour area (§7.5)

duties:
  contact-ast:
    is: Vera í stöðugu sambandi við AST
    en: Stay in constant touch with AST
    each_level: yes
  support:
    is: Skipuleggja aðstoð við AST
    en: Organise support for AST
  outside-resources:
    is: Afla bjarga úr öðrum umdæmum þegar beðið er um þær
    en: Obtain resources from other districts on request
  transfers:
    is: Skipuleggja sjúkraflutninga milli umdæma og stýra þeim
    en: Plan and direct casualty transfers between districts
  records:
    is: Vinna úr skráningum
    en: Process the registration records
  coordinate:
    is: Samræma aðgerðir umdæma og halda tengslum
    en: Coordinate the districts and keep in touch
    each_level: yes
    steps:
      headquarters:
        is: Höfuðstöðvar viðbragðsaðila að störfum
        en: Headquarters of the responders at work
      mass-care:
        is: FHS og SSA í öðrum umdæmum
        en: FHS and SSA in other districts
      hospitals:
        is: Sjúkrahús sem fá slasaða
        en: Hospitals receiving casualties
      agencies:
        is: Ríkisstofnanir sem aðstoða
        en: State agencies that are helping
      foreign:
        is: Björgunarmiðstöðvar erlendis
        en: Rescue centres abroad
        if_applicable: yes
  account:
    is: Ganga úr skugga um með AST og VST að vitað sé hvar allir eru
    en: Make sure with AST and VST that everyone is accounted for
    section: 6.9
  airlift:
    is: "Taka við undirbúningi loftbrúar af 112: fyrir helming farþega, eða sæta sé fjöldinn óþekktur"
    en: "Take over the airlift from 112: for half the passengers, or half the seats if the number is unknown"
    if_applicable: yes
    section: 5.11
  airlift-resources:
    is: Spyrja AST hvaða bjargir eigi að fara norður með loftbrúnni
    en: Ask AST what resources to send north with the airlift
    if_applicable: yes
    section: 5.11
  airlift-flights:
    is: Ná til vélanna um flugstjórn og turninn á Akureyri
    en: Reach the aircraft through area control and Akureyri tower
    who: [isavia-member]
    if_applicable: yes
    section: 5.11
  airlift-patients:
    is: Spyrja flugmenn um líðan sjúklinga
    en: Ask the pilots about the patients' condition
    who: [isavia-member]
    if_applicable: yes
    section: 5.11

lists:
  - do: [contact-ast, airlift, airlift-resources, support, outside-resources, coordinate, transfers, airlift-flights, airlift-patients, records, account]
