name:
  is: Slökkvilið Grindavíkur
  en: Grindavík fire brigade
section: 8.15

duties:
  agree-role:
    is: Ákveða þátt liðsins með hinum slökkviliðsstjórum Suðurnesja, með daglega slökkvi- og sjúkrabílaþjónustu í huga
    en: Agree the brigade's part with the other Suðurnes fire chiefs, allowing for everyday fire and ambulance cover
    each_level: yes
  standby-sea:
    is: Vera í viðbragðsstöðu þar til LHG/VSS eða AST gefur fyrirmæli
    en: Stand by for orders from LHG/VSS or AST
  listen:
    is: Hlusta á Av_4
    en: Listen on Av_4

lists:
  - levels: [alert, emergency]
    do: [agree-role]
  - levels: [emergency-sea]
    do: [listen, standby-sea]
