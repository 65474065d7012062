name:
  is: Söfnunarsvæði slasaðra (SSS)
  en: Collection area for the injured (SSS)
section: 6.4
talk_groups:
  - use: Blár 7-2
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
post: SSS
led_by:
  is: Aðhlynningarstjóri. Yfirmaður greiningarsveitar HSA stýrir greiningu, meðferð og forgangi
  en: Medical care chief. The HSA medical team leader directs assessment, treatment and priority
staffed_by:
  is: Greiningarsveit HSA, björgunarsveit og sjúkraflutningamenn
  en: The HSA medical team, a rescue team and ambulance crews
land:
  is: Flugstöðin á Vopnafjarðarflugvelli
  en: The Vopnafjörður airport terminal
sea:
  is: HSA á Vopnafirði (§8.9), eða þar sem vettvangsstjóri, flutningastjóri (§6.4) eða AST (§7.8) ákveður
  en: HSA in Vopnafjörður (§8.9), or where the on-scene commander, transport chief (§6.4) or AST (§7.8) decides
conflict:
  is: Við slys á sjó er SSS hjá HSA samkvæmt §8.9 og §8.13–8.17. Í §6.4 velur vettvangsstjóri eða flutningastjóri staðinn, og í §7.8 AST.
  en: For a crash at sea §8.9 and §8.13–8.17 put SSS at HSA. In §6.4 the on-scene commander or transport chief chooses the place, and in §7.8 AST does.

duties:
  radio:
    is: Ná sambandi við SLY og sjúkrahús
    en: Establish radio contact with SLY and the hospitals
  unload:
    is: Bera slasaða úr sjúkrabílum
    en: Unload the ambulances
  assess:
    is: Meta áverka
    en: Assess injuries
  register:
    is: Skrá þolendur og telja þá inn og út
    en: Register casualties and count them in and out
  care:
    is: Hlúa að slösuðum
    en: Care for the injured
  prioritise:
    is: Raða í forgang til flutnings
    en: Set the order of transport
  destination:
    is: Segja til um áfangastað og eftirlit á leiðinni
    en: Give the destination and the monitoring needed on the way
  load:
    is: Bera slasaða í sjúkrabíla
    en: Load the ambulances

lists:
  - do: [radio, unload, register, assess, care, prioritise, destination, load]
