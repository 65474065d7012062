name:
  is: Fjöldahjálparstöð (FHS)
  en: Mass-care centre (FHS)
section: 6.8
talk_group: Blár 7-6
post: FHS
led_by:
  is: Heyrir undir AST, ekki VST. Yfirmaður neyðarnefndar Rauða krossins stýrir starfinu innanhúss
  en: Under AST, not VST. The head of the Red Cross emergency committee runs the centre
staffed_by:
  is: Rauði krossinn á Vopnafirði, Slysavarnadeildin Sjöfn og prestar
  en: The Vopnafjörður Red Cross, the Sjöfn accident prevention branch and clergy
land:
  is: Grunnskólinn á Vopnafirði
  en: The Vopnafjörður primary school
sea:
  is: Grunnskólinn á Vopnafirði, nema AST ákveði annað (§7.8)
  en: The Vopnafjörður primary school, unless AST decides otherwise (§7.8)
conflict:
  is: Við slys á sjó er staðurinn grunnskólinn samkvæmt §6.7 og §6.8, en §7.8 lætur AST velja hann. Skólinn er látinn gilda nema annað sé ákveðið.
  en: For a crash at sea §6.7 and §6.8 name the school, but §7.8 leaves the place to AST. The school is taken to apply unless another place is chosen.

duties:
  register:
    is: Taka á móti þolendum og skrá þá
    en: Receive and register casualties
  reunite:
    is: Nota skráninguna til að leiða fjölskyldur saman
    en: Use the register to reunite families
  care:
    is: Hlúa að þolendum, styðja þá og upplýsa
    en: Care for, support and inform casualties
  valuables:
    is: Gæta verðmæta
    en: Look after valuables
  first-aid:
    is: Veita skyndihjálp
    en: Give first aid
  psychological-aid:
    is: Veita sálræna skyndihjálp
    en: Give psychological first aid
  pastoral-care:
    is: Bjóða sálgæslu
    en: Offer pastoral care
    who: [religious-leaders]
  trauma-support:
    is: Bjóða áfallahjálp
    en: Offer trauma support
    who: [hsa]
  inform-relatives:
    is: Koma upplýsingum til aðstandenda
    en: Pass information to relatives
    each_level: yes
  inform-ast:
    is: Segja AST jafnóðum frá stöðunni
    en: Keep AST up to date
    who: [committee-head]
    each_level: yes

lists:
  - do:
      - register
      - first-aid
      - care
      - psychological-aid
      - valuables
      - reunite
      - inform-relatives
      - inform-ast
      - pastoral-care
      - trauma-support
