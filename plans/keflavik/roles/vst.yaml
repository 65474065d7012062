name:
  is: Vettvangsstjórn (VST)
  en: On-scene command (VST)
section: 5.4
talk_group: VST-2
talk_groups:
  - use: AST-2
    condition:
      is: við AST
      en: with AST
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á MÓT
      en: with resources on their way to MÓT
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first
led_by:
  is: "Vettvangsstjóri, valinn af lögreglustjóra: aðalvarðstjóri á vakt"
  en: "The on-scene commander, named by the police chief: the duty inspector"
staffed_by:
  is: Lögreglan á Suðurnesjum, vaktstjóri flugvallarþjónustu, Brunavarnir Suðurnesja og svæðisstjórn 2
  en: Suðurnes police, the airport services shift manager, the Suðurnes fire service and area 2 regional command
land:
  is: "Vettvangsstjórabíll Almannavarna Suðurnesja við neyðarhlið 19. Til vara: stjórnstöðvarbíll svæðisstjórnar 1"
  en: "The Suðurnes civil protection command vehicle at emergency gate 19. Fallback: the area 1 command vehicle"
sea:
  is: Í landi, með fulltrúa LHG, ef stýra má þaðan; annars um borð í skipi á svæðinu. LHG ber ábyrgðina á hafi (§7.5)
  en: Ashore, with a member from LHG, if it can command from there; otherwise aboard a ship in the area. LHG is responsible at sea (§7.5)
uncertain:
  is: Verkþáttaskipurit VST í §5.5 er mynd sem vantar í textann, svo verk gæti vantað.
  en: The VST task chart in §5.5 is a picture missing from the text, so tasks may be missing.

duties:
  share-tasks:
    is: Skipta verkum innan VST
    en: Share out tasks within VST
  staff:
    is: Manna skráningu, fjarskipti og önnur störf sem þarf
    en: Assign people to logging, radio and other jobs as needed
  command:
    is: Stýra öllu starfi á vettvangi og samhæfa það eftir SÁBF, í umboði lögreglustjóra
    en: Direct and coordinate all work at the scene under SÁBF, for the police chief
  coordinate-chiefs:
    is: Samstilla verkþáttastjórana
    en: Coordinate the four chiefs
    each_level: yes
  check-chiefs:
    is: Fylgja því eftir að verkþáttastjórar haldi sig við skipulagið
    en: Check that the chiefs keep to the plan
  operations-lead:
    is: Hafa stjórnanda framkvæmda í talsambandi við verkþáttastjóra, helst á bíl
    en: Keep the operations lead in radio contact with the chiefs, preferably with a car
    each_level: yes
  radio-plan:
    is: Skipuleggja fjarskipti vettvangsins
    en: Organise radio at the scene
  contact-ast:
    is: Halda sambandi við AST á AST-2
    en: Keep in touch with AST on AST-2
    each_level: yes
  airport-resources:
    is: Afla bjarga á flugvellinum
    en: Obtain resources within the airport
  report-count:
    is: Segja AST hve margir þolendur eru og hvar
    en: Tell AST how many casualties there are and where
    section: 6.9
    each_level: yes
  account-for-all:
    is: Fara yfir skráningar með SST þar til vitað er um alla
    en: Work through the records with SST until everyone is accounted for
    section: 6.9
  stand-down:
    is: Tilkynna virkjuðum einingum afboðun á TETRA
    en: Announce the stand-down to the activated units on TETRA
    section: 3.7
    each_level: yes
  dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af biðsvæðum í verkefni
    en: Order resources from the waiting areas to their tasks
    section: 6.2
  landing-area:
    is: Hafa samráð við flugturn um LÞ
    en: Consult the tower on LÞ
    if_applicable: yes
    section: 6.1
  lhg-member:
    is: Fá fulltrúa frá LHG í VST
    en: Bring an LHG member into VST
    if_applicable: yes
    section: 7.5.3
  sea-areas:
    is: Ákveða hvar starfssvæðin í landi verða, nema AST geri það
    en: Decide where the work areas ashore will be, unless AST does
    section: 7.7
  sea-waiting-area:
    is: Velja biðsvæði á sjó í samráði við björgunarstjóra
    en: Choose the waiting area at sea in consultation with the rescue chief
    section: 7.5.3
  command-afloat:
    is: Koma upp VST um borð í skipi ef stærð eða staður slyssins krefst þess
    en: Set up VST aboard a ship if the size or position of the crash requires it
    if_applicable: yes
    section: 7.5.4

lists:
  - do: [share-tasks, staff, contact-ast, operations-lead, radio-plan]
  - levels: [emergency-sea]
    heading:
      is: Slys á sjó
      en: Crash at sea
    note:
      is: Sé VST komið upp á sjó sér VST í landi um biðsvæði, móttöku, aðhlynningu og flutning.
      en: If VST is set up at sea, VST ashore handles waiting areas, reception, care and transport.
    do: [sea-areas, sea-waiting-area, lhg-member, command-afloat]
  - heading:
      is: Stjórn og lok aðgerða
      en: Running and ending the operation
    do:
      - command
      - coordinate-chiefs
      - dispatch
      - airport-resources
      - landing-area
      - check-chiefs
      - report-count
      - account-for-all
      - stand-down
