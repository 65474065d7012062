name:
  is: Samhæfingarstöðin (SST)
  en: National coordination (SST)
section: 5.7
talk_group: SST-Blár
talk_groups:
  - use: Blár 7-5
    condition:
      is: um sjúkraflutninga, við aðhlynningarstjóra
      en: on casualty transport, with the medical care chief
  - use: Blár 7-6
    condition:
      is: við RKÍ á FHS og SSA
      en: with RKÍ at FHS and SSA
land: Skógarhlíð, Reykjavík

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
  coordinate:
    is: Samræma aðgerðir umdæma og halda tengslum
    en: Coordinate the districts and keep in touch
    each_level: yes
    steps:
      headquarters:
        is: Höfuðstöðvar viðbragðsaðila að störfum
        en: Headquarters of the responders at work
      mass-care:
        is: FHS í öðrum umdæmum
        en: FHS in other districts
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
  airlift:
    is: "Taka við undirbúningi loftbrúar af 112: fyrir helming farþega, eða sæta sé fjöldinn óþekktur"
    en: "Take over the airlift from 112: for half the passengers, or half the seats if the number is unknown"
    if_applicable: yes
    section: 5.11
  airlift-resources:
    is: Spyrja AST hvaða bjargir eigi að senda með loftbrúnni
    en: Ask AST what resources to send with the airlift
    if_applicable: yes
    section: 5.11
  airlift-flights:
    is: Ná til véla loftbrúarinnar um flugstjórn og turninn á Vopnafirði
    en: Reach airlift flights through air traffic control and the Vopnafjörður tower
    if_applicable: yes
    section: 5.11
    who: [isavia-representative]
  airlift-patients:
    is: Spyrja flugmann um líðan sjúklinga
    en: Ask the pilot about the patients' condition
    if_applicable: yes
    section: 5.11
    who: [isavia-representative]
  account-for-all:
    is: Fara yfir skráningar með VST svo að ljóst sé í lokin hvar hver og einn er
    en: Go through the records with VST so that everyone is accounted for at the end
    section: 6.9

lists:
  - do:
      - contact-ast
      - airlift
      - airlift-resources
      - support
      - outside-resources
      - transfers
      - airlift-flights
      - airlift-patients
      - coordinate
      - account-for-all
