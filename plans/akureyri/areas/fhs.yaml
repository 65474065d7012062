name:
  is: Fjöldahjálparstöð (FHS)
  en: Mass-care centre (FHS)
section: 6.7
talk_group: Blár 6-6
post: FHS
led_by:
  is: AST, ekki VST. Yfirmaður neyðarnefndar RKÍ stýrir starfinu innan dyra
  en: AST, not VST. The head of RKÍ's emergency committee runs the work inside
staffed_by:
  is: RKÍ og prestar
  en: RKÍ and clergy
land:
  is: Lundarskóli eða hús Rauða krossins í Viðjulundi 2
  en: Lundarskóli or the Red Cross building at Viðjulundur 2
sea:
  is: Hús Rauða krossins í Viðjulundi 2 (§6.7, §7.8) eða Lundarskóli (aðeins í §6.7)
  en: The Red Cross building at Viðjulundur 2 (§6.7, §7.8) or Lundarskóli (§6.7 only)

duties:
  register:
    is: Taka á móti þolendum og skrá þá
    en: Receive and register casualties
  reunite:
    is: Nota skráninguna til að sameina fjölskyldur
    en: Use the register to reunite families
  care:
    is: Hlúa að fólkinu og upplýsa það
    en: Look after people and keep them informed
  valuables:
    is: Gæta verðmæta
    en: Safeguard valuables
  first-aid:
    is: Veita skyndihjálp
    en: Give first aid
  psychological-first-aid:
    is: Veita sálræna skyndihjálp
    en: Give psychological first aid
  pastoral-care:
    is: Bjóða sálgæslu
    en: Offer pastoral care
    who: [religious-leaders]
  trauma-support:
    is: Bjóða áfallahjálp
    en: Offer trauma support
    who: [sak]
  inform-relatives:
    is: Koma upplýsingum til aðstandenda
    en: Pass information to relatives
    each_level: yes
  inform-ast:
    is: Halda AST upplýstri
    en: Keep AST informed
    each_level: yes
    who: [committee-head]

lists:
  - do: [register, first-aid, care, psychological-first-aid, valuables, inform-ast, reunite, inform-relatives, pastoral-care, trauma-support]
