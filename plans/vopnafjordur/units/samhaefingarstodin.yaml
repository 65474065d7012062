name:
  is: Samhæfingarstöðin (SST)
  en: National coordination centre (SST)
section: 8.26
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
takes_up: [sst, media]

duties:
  monitor:
    is: Fylgjast með hvernig málið þróast
    en: Follow developments
  fml-desk:
    is: Manna borð FML
    en: Staff the FML desk
    who: [fml-representative]
  112-desk:
    is: Manna borð 112
    en: Staff the 112 desk
    who: [112-representative]
  assess:
    is: Meta með bakvakt almannavarnadeildar hvort gera þurfi meira
    en: Assess with the civil protection duty officer whether more is needed
    who: [fml-representative]
    each_level: yes
  activate:
    is: Virkja SST eftir verklagsreglum hennar og fjölda þolenda
    en: Activate SST according to its procedures and the number of casualties
    each_level: yes
  checklists:
    is: Vinna eftir gátlistum SST fyrir hópslys
    en: Work from SST's mass casualty checklists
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
  sea-needs:
    is: Meta hvort þörf er á köfurum eða bátum
    en: Assess the need for divers or boats
    uncertain:
      is: Kafarar og léttabátar eru liðir 3 og 4 í lista SST á sjó, en liði 1 og 2 vantar. Eitthvað gæti hafa fallið niður.
      en: Divers and light boats are items 3 and 4 of a list for SST at sea that has no items 1 and 2. Something may have been lost.
    steps:
      divers:
        is: Kafarar frá LHG, RLS, SHS eða SL
        en: Divers from LHG, RLS, SHS or SL
      light-boats:
        is: Léttabátar
        en: Light boats
  stand-down:
    is: Biðja 112 að afboða bjargir sem ekki er þörf fyrir
    en: Ask 112 to stand down resources that are not needed
    if_applicable: yes
    section: 3.0
    each_level: yes
  airlift:
    is: "Taka við undirbúningi loftbrúar af 112: fyrir helming farþega, eða sæta sé fjöldinn óþekktur"
    en: "Take over the airlift from 112: for half the passengers, or half the seats if the number is unknown"
    if_applicable: yes
    section: 5.11
    uncertain:
      is: Í §5.11 segir ekki á hvaða stigum loftbrú er undirbúin. Verkið er haft á neyðarstigi.
      en: §5.11 does not say at which levels the airlift is prepared. The duty is placed at Emergency.

lists:
  - levels: [uncertainty]
    do: [monitor]
  - levels: [alert]
    note:
      is: Þegar boð um hættustig hafa borist.
      en: On notice of an Alert.
    do: [fml-desk, 112-desk, assess]
  - levels: [emergency, emergency-sea]
    do: [activate, checklists, contact-ast, airlift]
  - levels: [emergency-sea]
    do: [sea-needs]
  - levels: [emergency, emergency-sea]
    do: [support, outside-resources, transfers, coordinate]
  - heading:
      is: Afboðun
      en: Stand-down
    do: [stand-down]
