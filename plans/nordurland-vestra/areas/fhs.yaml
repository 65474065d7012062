name:
  is: Fjöldahjálparstöð (FHS)
  en: Mass-care centre (FHS)
section: 6.8
talk_groups:
  - use: Blár 5-6
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
post: FHS
led_by:
  is: AST ber ábyrgð og felur RKÍ að stýra starfinu innanhúss
  en: AST is responsible, and RKÍ runs the centre on its behalf
staffed_by:
  is: RKÍ, áfallateymi, HSN, HVE, félagsþjónusta sveitarfélaga og starfsfólk þjóðkirkjunnar og annarra trú- og lífsskoðunarfélaga
  en: RKÍ, the trauma team, HSN, HVE, municipal social services, and staff of the national church and other faith and life-stance groups
land:
  is: AST velur stað, nema atvikaáætlun tiltaki hann. Fastar stöðvar eru skráðar á vef RKÍ
  en: AST chooses the site, unless the incident plan sets it. The fixed centres are listed on the RKÍ website
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-6 er talhópur RKÍ, en Blár 5-5, umsýsla þolenda, kemur líka til greina.
  en: The plan names no talk group for the area. Blár 5-6 is that of RKÍ, but Blár 5-5, casualty administration, is also possible.

duties:
  register:
    is: Taka á móti þolendum og skrá þá
    en: Receive and register those affected
  match-families:
    is: Nota skráninguna til að sameina fjölskyldur
    en: Use the register to reunite families
  care:
    is: Hlúa að fólki
    en: Care for people
  support:
    is: Veita sálrænan stuðning
    en: Give psychological support
  inform:
    is: Upplýsa þolendur og aðstandendur
    en: Keep those affected and their relatives informed
    each_level: yes
  assist:
    is: Veita þolendum almenna hjálp
    en: Give general help to those affected
    who: [red-cross, faith-groups]
  comfort:
    is: Hugga fólk og veita sálgæslu
    en: Give comfort and pastoral care
    who: [red-cross, faith-groups]
  reunite:
    is: Koma lítið slösuðum til aðstandenda sinna
    en: Reunite the slightly injured with their relatives
    who: [red-cross]
  brief-ast:
    is: Gefa AST stöðuna jafnóðum
    en: Keep AST up to date
    each_level: yes
    who: [red-cross]
  foreign-nationals:
    is: Aðstoða erlenda ríkisborgara
    en: Help foreign nationals
    who: [red-cross, foreign-service]

lists:
  - do: [register, care, assist, inform, brief-ast, support, comfort, match-families, reunite, foreign-nationals]
