name:
  is: Rauði krossinn á Íslandi (RKÍ)
  en: Icelandic Red Cross (RKÍ)
section: 8.17
talk_group: Blár 6-6
talk_groups:
  - use: Blár 6-0
    condition:
      is: á leið á vettvang
      en: on the way to the scene
takes_up: [fhs, ssa, sss, ast]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  radio-plan:
    is: Taka fjarskiptaskipulagið í notkun (9. kafli)
    en: Put the radio plan into use (chapter 9)
  committee:
    is: Safna neyðarnefnd saman í Viðjulundi 2
    en: Assemble the emergency committee at Viðjulundur 2
  mass-care-leaders:
    is: Safna fjöldahjálparstjórum saman í Viðjulundi 2
    en: Assemble the mass-care leaders at Viðjulundur 2
  responders-to-house:
    is: Safna viðbragðsaðilum saman í Viðjulundi 2
    en: Assemble the responders at Viðjulundur 2
  contact-ast:
    is: Ná sambandi við fulltrúann í AST
    en: Make contact with your member in AST
  contact-head-office:
    is: Hringja í bakvakt landsskrifstofu, 581-1948
    en: Phone the national office's duty line, 581-1948
    each_level: yes
  responders-to-centre:
    is: Boða viðbragðsaðila í stjórnstöð
    en: Call responders to the control centre
    each_level: yes
  review-arrangements:
    is: Fara yfir neyðarskipulagið
    en: Review the emergency arrangements
  warn-partners:
    is: Láta undirnefndir og samstarfsaðila vita af hættustigi
    en: Tell subcommittees and partners of the Alert
    each_level: yes
  open-fhs-ssa:
    is: Opna FHS og SSA (§6.7, §6.8)
    en: Open FHS and SSA (§6.7, §6.8)
  first-aiders:
    is: Senda skyndihjálparfólk á SSS
    en: Send first aiders to SSS
  supporters:
    is: Boða stuðningsaðila
    en: Call out supporting bodies
    each_level: yes
  escort-green:
    is: Fylgja göngufærum grænum frá SSS á göngudeild BMT á SAk, og þaðan í FHS ef heilsan leyfir
    en: Take green casualties who can walk from SSS to SAk's BMT outpatient clinic, and on to FHS if they are well enough
    section: 6.4, 8.13

lists:
  - levels: [uncertainty]
    do: [member-ast, radio-plan, review]
  - levels: [alert]
    do: [member-ast, committee, radio-plan, contact-ast, contact-head-office, responders-to-centre, warn-partners, review-arrangements]
  - levels: [emergency]
    do: [member-ast, committee, mass-care-leaders, radio-plan, contact-ast, contact-head-office, supporters, open-fhs-ssa, first-aiders, escort-green]
  - levels: [emergency-sea]
    do: [member-ast, committee, responders-to-house, radio-plan, contact-ast, contact-head-office, supporters, open-fhs-ssa, first-aiders, escort-green]
