name:
  is: Söfnunarsvæði aðstandenda (SSA)
  en: Relatives' area (SSA)
section: 6.8
talk_group: Blár 6-6
led_by:
  is: AST, ekki VST. Yfirmaður neyðarnefndar RKÍ stýrir starfinu innan dyra
  en: AST, not VST. The head of RKÍ's emergency committee runs the work inside
staffed_by:
  is: RKÍ, prestar, áfallahjálparteymi SAk og fulltrúi flugrekanda eða afgreiðsluaðila
  en: RKÍ, clergy, SAk's trauma support team and someone from the airline or handling agent
land: Glerárkirkja
sea: Glerárkirkja

duties:
  set-up:
    is: Útbúa aðstöðuna
    en: Set up the premises
    who: [red-cross]
  inform:
    is: Upplýsa aðstandendur
    en: Keep relatives informed
    each_level: yes
    who: [red-cross, airline]
  register:
    is: Skrá aðstandendur og hverjum þeir tengjast
    en: Register relatives and whom they are related to
    who: [red-cross]
  comfort:
    is: Veita sálgæslu og stuðning
    en: Give pastoral care and comfort
    who: [sak, red-cross, clergy]
  reunite:
    is: Leiða saman aðstandendur og þá sem sluppu lítið eða ekkert slasaðir
    en: Reunite relatives with those slightly injured or unhurt
    who: [red-cross]
  foreign-nationals:
    is: Aðstoða erlenda ríkisborgara í samstarfi við utanríkisráðuneyti, sendiráð eða ræðismann
    en: Help foreign nationals, working with the foreign ministry, embassy or consul
    who: [red-cross, airline]
  inform-ast:
    is: Halda AST upplýstri
    en: Keep AST informed
    each_level: yes
    who: [committee-head]

lists:
  - do: [set-up, register, inform, comfort, inform-ast, reunite, foreign-nationals]
