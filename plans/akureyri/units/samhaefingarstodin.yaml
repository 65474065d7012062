name:
  is: Samhæfingarstöðin (SST)
  en: National coordination centre (SST)
section: 8.5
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
takes_up: [sst, media]

duties:
  monitor:
    is: Fylgjast með gangi mála
    en: Follow events
  fmr-desk:
    is: Manna borð FMR
    en: Staff the FMR desk
    who: [fmr-member]
  desk-112:
    is: Manna borð Neyðarlínunnar
    en: Staff the 112 desk
    who: [member-112]
  consult:
    is: Meta með bakvakt almannavarnadeildar hvort gera þurfi meira
    en: Assess with the civil protection duty officer whether more is needed
    each_level: yes
    who: [fmr-member]
  activate:
    is: Virkja stöðina eftir verklagi hennar og fjölda þolenda
    en: Activate the centre according to its procedures and the number of casualties
    each_level: yes
  checklists:
    is: Vinna eftir gátlistum stöðvarinnar fyrir hópslys
    en: Work from the centre's mass-casualty checklists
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
        is: FHS í öðrum umdæmum
        en: FHS in other districts
      hospitals:
        is: Sjúkrahús sem fá slasaða
        en: Hospitals receiving casualties
      agencies:
        is: Ríkisstofnanir sem aðstoða
        en: State agencies that are helping
  divers:
    is: Athuga hvort kalla megi út kafara frá sérsveit, LHG og SHS
    en: Look into calling out divers from the police special unit, LHG and SHS
  airlift:
    is: Taka við undirbúningi loftbrúar af 112 og spyrja AST hvaða bjargir eigi að fara með
    en: Take over the airlift from 112 and ask AST what resources to send with it
    uncertain:
      is: §5.11 nefnir ekkert stig. Verkið er sýnt á neyðarstigi, en SST er líka mönnuð á hættustigi.
      en: §5.11 names no level. The duty is shown at Emergency, but SST is also staffed at Alert.
    section: 5.11
    if_applicable: yes

lists:
  - levels: [uncertainty]
    uncertain:
      is: Fyrirsagnir óvissustigs og hættustigs vantar. Verkunum er skipt milli þeirra eftir röð og eftir §8.3 og §8.4.
      en: The headings of Uncertainty and Alert are missing. The duties are divided between them by their order and by §8.3 and §8.4.
    do: [monitor]
  - levels: [alert]
    uncertain:
      is: Fyrirsagnir óvissustigs og hættustigs vantar. Verkunum er skipt milli þeirra eftir röð og eftir §8.3 og §8.4.
      en: The headings of Uncertainty and Alert are missing. The duties are divided between them by their order and by §8.3 and §8.4.
    do: [fmr-desk, desk-112, consult]
  - levels: [emergency, emergency-sea]
    do: [activate, checklists, contact-ast]
  - levels: [emergency-sea]
    do: [divers]
  - levels: [emergency, emergency-sea]
    do: [airlift, support, outside-resources, coordinate, transfers, records]
