name:
  is: Móttökustaður bjarga (MÓT)
  en: Check-in for arriving resources (MÓT)
section: 6.1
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
  is: Vopnafjarðarhöfn, nema vettvangsstjóri, flutningastjóri eða AST (§7.8) velji annan stað
  en: Vopnafjörður harbour, unless the on-scene commander, transport chief or AST (§7.8) chooses another place
conflict:
  is: Við slys á sjó er staðurinn höfnin samkvæmt §6.1 og §6.2, en §7.8 lætur AST eða VST velja hann. Höfnin er látin gilda nema annað sé ákveðið.
  en: For a crash at sea §6.1 and §6.2 name the harbour, but §7.8 leaves the place to AST or VST. The harbour is taken to apply unless another place is chosen.

duties:
  register:
    is: Skrá hverja björg sem mætir eða tilkynnir sig í talstöð
    en: Log every resource that arrives or reports by radio
  destination:
    is: Staðfesta við hverja björg hvert hún á að fara
    en: Confirm to each resource where it is to go
