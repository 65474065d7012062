name:
  is: Slökkvilið Grindavíkur
  en: Grindavík fire brigade
section: 8.1.12
takes_up: [sly]

duties:
  agree-role:
    is: Ákveða þátt liðsins með slökkviliðsstjórum Suðurnesja, í samráði við AST og með daglega þörf fyrir slökkvilið og sjúkrabíla í huga
    en: Decide the brigade's part with the Suðurnes fire chiefs, in consultation with AST and allowing for everyday fire and ambulance cover
    each_level: yes
  standby:
    is: Vera í viðbragðsstöðu þar til JRCC – aðgerðastjórn gefur fyrirmæli
    en: Stand by until JRCC – AST gives orders
  listen:
    is: Hlusta á Blár 2-0
    en: Listen on Blár 2-0

lists:
  - levels: [alert, emergency]
    do: [agree-role]
  - levels: [emergency-sea]
    do: [standby, listen]
