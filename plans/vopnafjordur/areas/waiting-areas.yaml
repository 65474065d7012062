name:
  is: Biðsvæði (BF, BH og BTB)
  en: Waiting areas (BF, BH and BTB)
section: 6.2
talk_groups:
  - use: Blár 7-4
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Lögreglan og svæðisstjórn 13
  en: The police and area 13 regional command
land:
  is: Bílastæðið við flugstöðina, nema vettvangsstjóri eða flutningastjóri velji annan stað
  en: The terminal car park, unless the on-scene commander or transport chief chooses another place
sea:
  is: Vopnafjarðarhöfn, nema vettvangsstjóri, flutningastjóri eða AST (§7.8) velji annan stað. Bátar bíða á uppgefnu svæði á sjó
  en: Vopnafjörður harbour, unless the on-scene commander, transport chief or AST (§7.8) chooses another place. Boats wait in a stated area at sea
conflict:
  is: Við slys á sjó er staðurinn höfnin samkvæmt §6.1 og §6.2, en §7.8 lætur AST eða VST velja hann. Höfnin er látin gilda nema annað sé ákveðið.
  en: For a crash at sea §6.1 and §6.2 name the harbour, but §7.8 leaves the place to AST or VST. The harbour is taken to apply unless another place is chosen.

duties:
  receive:
    is: Taka við björgum sem bíða verkefnis eða hvílast
    en: Receive resources that are waiting for a task or resting
    steps:
      bf:
        is: Flutningstæki á BF
        en: Vehicles at BF
      bh:
        is: Hjálparlið á BH
        en: Responders at BH
      btb:
        is: Tæki og búnaður á BTB
        en: Equipment at BTB
  register:
    is: Skrá allar bjargir með MÓT
    en: Keep a register of all resources with MÓT
  dispatch:
    is: Senda bjargir af stað þegar vettvangsstjóri segir til
    en: Send resources out as the on-scene commander orders

lists:
  - note:
      is: Biðsvæði mega vera hvorum megin YL sem er.
      en: Waiting areas may be on either side of YL.
    do: [receive, register, dispatch]
