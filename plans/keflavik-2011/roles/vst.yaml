name:
  is: Vettvangsstjórn (VST)
  en: On-scene command (VST)
section: 5.4
talk_group: Av_SN_1
talk_groups:
  - use: Av_SN_2
    condition:
      is: í samskiptum við verkþáttastjórana
      en: with the four chiefs
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
led_by:
  is: 'Vettvangsstjóri: aðalvarðstjóri á vakt hjá lögreglunni á Suðurnesjum'
  en: The duty inspector of the Suðurnes police
staffed_by:
  is: Fulltrúar lögreglu, flugvallarslökkviliðs, Brunavarna Suðurnesja og svæðisstjórnar 2; einnig LHG við slys á sjó
  en: Representatives of the police, the airport fire brigade, Brunavarnir Suðurnesja and area 2 command; also LHG for a crash at sea
land:
  is: 'Stjórnbíll almannavarna Suðurnesja, geymdur í Honey-húsinu á Fálkavelli 1. Til vara: stjórnstöðvarbíll svæðisstjórnar 1'
  en: 'The Suðurnes civil protection command vehicle, kept in the Honey building at Fálkavöllur 1. Fallback: area 1 command''s vehicle'
sea:
  is: Í landi ef stjórna má þaðan; lengra úti í SST eða um borð í skipi. LHG ábyrgist vettvangsstjórn á hafinu
  en: Ashore if it can be run from there; further out, in SST or aboard a ship. LHG is responsible for on-scene command at sea

duties:
  share-tasks:
    is: Deila verkum á þau sem sitja í VST
    en: Share out tasks among the members of VST
  staff:
    is: Fá fólk í fjarskipti, skráningu og annað sem þarf
    en: Get people for radio, logging and whatever else is needed
  contact-ast:
    is: Halda öruggu sambandi við AST
    en: Keep a reliable link with AST
    each_level: yes
  radio-plan:
    is: Ákveða hvernig fjarskiptum er háttað á staðnum
    en: Set the radio plan for the scene
  operations:
    is: Láta þann sem fer með framkvæmd halda talsambandi við verkþáttastjórana, helst á bíl
    en: Have the operations lead keep radio contact with the chiefs, preferably with a car
  lead:
    is: Stýra öllu starfi á vettvangi og samhæfa það eftir SÁBF, í umboði lögreglustjóra
    en: Direct and coordinate all work at the scene by SÁBF, for the police chief
  add-coast-guard:
    is: Fá fulltrúa LHG í VST í landi
    en: Bring an LHG representative into VST ashore
    section: 7.5.3
  areas-ashore:
    is: Ákveða með AST hvar MÓT, biðsvæði, SSS, SSL, SSA og FHS verða í landi
    en: With AST, decide where MÓT, the waiting areas, SSS, SSL, SSA and FHS go ashore
    section: 7.7
  waiting-at-sea:
    is: Velja biðsvæði á sjó í samráði við björgunarstjóra
    en: Choose the waiting area at sea in consultation with the rescue chief
    section: 7.5.3
  command-at-sea:
    is: Koma upp VST um borð í skipi á svæðinu, ef umfang eða staður kallar á það
    en: Set up VST aboard a ship in the area, if the size or place calls for it
    section: 7.5.4
    if_applicable: yes
    each_level: yes
  receive-ashore:
    is: Sjá um móttöku (LAND), aðhlynningu og flutning í landi eftir þörfum
    en: See to reception (LAND), care and transport ashore as needed
    section: 7.5.3
    uncertain:
      is: Í §7.5.3 er talað um móttöku í landi en hvorki er nefndur staður né talning þar. Hér er gert ráð fyrir að átt sé við móttöku þolenda (LAND).
      en: §7.5.3 speaks of reception ashore, but names no place and no count there. It is taken to mean receiving casualties (LAND).
  dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af biðsvæði í verkefni
    en: Order resources from the waiting areas to their tasks
    section: 6.2
    each_level: yes
  account:
    is: Fara yfir skráningar með SST svo að vitað sé um hvern þolanda í lokin
    en: Go through the records with SST so that every casualty is accounted for at the end
    section: 6.9

lists:
  - do: [share-tasks, staff, contact-ast, radio-plan, operations, lead]
  - levels: [emergency-sea]
    do: [add-coast-guard, areas-ashore, waiting-at-sea, command-at-sea, receive-ashore]
  - do: [dispatch, account]
