name:
  is: Vettvangsstjórn (VST)
  en: On-scene command (VST)
section: 5.4
talk_groups:
  - use: VST-7
    condition:
      is: við verkþáttastjóra
      en: with the four chiefs
  - use: AST-7
    condition:
      is: við AST
      en: with AST
led_by:
  is: Vettvangsstjóri, oftast lögreglumaður, í umboði lögreglustjóra
  en: The on-scene commander, usually a police officer, acting for the police chief
staffed_by:
  is: Fulltrúar lögreglu, Brunavarna á Austurlandi og svæðisstjórnar 13
  en: Members from the police, the East Iceland fire service and area 13 regional command
land:
  is: Flugstöðin á Vopnafirði, eða þar sem aðstæður bjóða
  en: The Vopnafjörður terminal, or wherever the situation requires
sea:
  is: Í landi ef hægt er að stjórna þaðan, annars á skipi nærri slysstað (§7.5)
  en: Ashore if the operation can be run from there, otherwise aboard a ship near the crash site (§7.5)

duties:
  divide:
    is: Skipta verkum innan VST eftir aðstæðum
    en: Divide the work within VST to suit the situation
  staff:
    is: Fá fólk til að skrá, sjá um fjarskipti og sinna öðru sem þarf
    en: Assign people to logging, radio and whatever else is needed
  command:
    is: Stýra störfum á vettvangi og samhæfa þau eftir SÁBF
    en: Direct and coordinate work at the scene by SÁBF
  contact-chiefs:
    is: Halda sambandi við verkþáttastjóra á VST-7, helst á bíl milli svæða
    en: Keep in touch with the chiefs on VST-7, preferably driving between areas
    who: [vst-operations]
    each_level: yes
  radio-plan:
    is: Skipuleggja fjarskiptin á vettvangi
    en: Organise radio traffic at the scene
  contact-ast:
    is: Halda sambandi við AST á AST-7
    en: Keep in touch with AST on AST-7
    each_level: yes
  mark-vehicle:
    is: Auðkenna bíl VST með fána eða segulmerki
    en: Mark the VST vehicle with a flag or magnetic sign
  account-for-all:
    is: Fara yfir skráningar með SST svo að ljóst sé í lokin hvar hver og einn er
    en: Go through the records with SST so that everyone is accounted for at the end
    section: 6.9
  lhg-member:
    is: Fá fulltrúa frá LHG í VST
    en: Bring an LHG member into VST
    if_applicable: yes
    section: 7.5.3
  sea-waiting-area:
    is: Velja biðsvæði á sjó í samráði við björgunarstjóra
    en: Choose the waiting area at sea in consultation with the rescue chief
    section: 7.5.3
  command-afloat:
    is: Koma upp VST um borð í skipi ef stærð eða staður slyssins krefst þess
    en: Set up VST aboard a ship if the size or position of the crash requires it
    if_applicable: yes
    section: 7.5.4
  dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af biðsvæðum í verkefni
    en: Order resources from the waiting areas to their tasks
    section: 6.2
  choose-landing:
    is: Velja lendingarstað björgunarbáta út frá slysstað
    en: Choose where the rescue boats land, given the crash position
    section: 8.13
    conflict:
      is: Lögreglan velur lendingarstað báta samkvæmt §8.5, en VST samkvæmt §8.13–8.17.
      en: The police choose the boats' landing place according to §8.5, but VST does according to §8.13–8.17.
  sea-areas:
    is: Velja staði fyrir SSS og SSL, nema flutningastjóri geri það
    en: Choose the places for SSS and SSL, unless the transport chief does
    section: 6.4
    conflict:
      is: Vettvangsstjóri eða flutningastjóri velur staði SSS og SSL samkvæmt §6.4 og §6.5, en AST samkvæmt §7.8. Í §8.9 er SSS hjá HSA.
      en: The on-scene commander or transport chief chooses the places for SSS and SSL according to §6.4 and §6.5, but AST does according to §7.8. §8.9 puts SSS at HSA.
  sea-mot:
    is: Ákveða hvar MÓT og biðsvæði í landi verða, nema AST geri það
    en: Decide where MÓT and the waiting areas ashore will be, unless AST does
    section: 7.8

lists:
  - do: [divide, staff, mark-vehicle, radio-plan, contact-ast, contact-chiefs]
  - levels: [emergency-sea]
    heading:
      is: Slys á sjó
      en: Crash at sea
    note:
      is: Sé VST komið upp á sjó sér VST í landi um biðsvæði, móttöku, aðhlynningu og flutning.
      en: If VST is set up at sea, VST ashore handles waiting areas, check-in, care and transport.
    do: [choose-landing, sea-mot, sea-waiting-area, sea-areas, lhg-member, command-afloat]
  - heading:
      is: Stjórn og lok aðgerða
      en: Running and ending the operation
    do: [command, dispatch, account-for-all]
