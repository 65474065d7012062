name:
  is: Fjöldahjálparstöð (FHS)
  en: Mass-care centre (FHS)
section: 7.7
talk_group: Blár 2-6
post: FHS
led_by:
  is: Rauði krossinn, eftir fyrirmælum AST
  en: The Red Cross, as AST directs
land:
  is: Áætlunin nefnir engan stað; AST gefur fyrirmæli
  en: The plan names no place; AST gives the orders
sea:
  is: Þar sem AST eða VST ákveður
  en: Where AST or VST decides

duties:
  run:
    is: Opna og reka stöðina eins og AST mælir fyrir
    en: Open and run the centre as AST directs
    section: 8.1.22
  radio:
    is: Halda sambandi við AST og SST á Blár 2-6
    en: Keep in touch with AST and SST on Blár 2-6
    section: 9.1
    each_level: yes
