name:
  is: Samhæfingarstöðin (SST)
  en: National coordination (SST)
section: 5.7
talk_group: SST-Blár
talk_groups:
  - use: KEF-Crash
    condition:
      is: við flugturn, JRCC og OACC
      en: with the tower, JRCC and OACC
  - use: Blár 1-0
    condition:
      is: við ytra biðsvæðið
      en: with the outer waiting area
  - use: Blár 2-5
    condition:
      is: við aðhlynningarstjóra um sjúkraflutninga
      en: with the medical care chief on casualty transport
  - use: Blár 2-6
    condition:
      is: við FHS og SSA
      en: with FHS and SSA
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first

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
    each_level: yes
  airlift-flights:
    is: Fylgjast með ferðum loftbrúar og ná til vélanna um flugstjórn og turn
    en: Track airlift flights and reach them through air traffic control and the tower
    if_applicable: yes
    section: 5.11
    who: [isavia-member]
  account-for-all:
    is: Fara yfir skráningar með VST þar til vitað er um alla
    en: Work through the records with VST until everyone is accounted for
    section: 6.9
  outer-area:
    is: Stýra björgum á ytra biðsvæði, á Blár 1-0
    en: Direct the resources at the outer waiting area, on Blár 1-0
    if_applicable: yes
    section: 9.1
    each_level: yes
  airlift-condition:
    is: Skiptast á upplýsingum við aðhlynningarstjóra og AST um líðan sjúklinga í loftbrú
    en: Exchange news with the medical care chief and AST on the condition of airlifted patients
    if_applicable: yes
    section: 5.11
    each_level: yes

lists:
  - do:
      - contact-ast
      - airlift
      - airlift-resources
      - outer-area
      - support
      - outside-resources
      - coordinate
      - transfers
      - airlift-flights
      - airlift-condition
      - account-for-all
