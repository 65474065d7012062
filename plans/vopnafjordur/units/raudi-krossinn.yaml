name:
  is: Rauða kross deild Vopnafjarðar / Slysavarnadeildin Sjöfn
  en: Vopnafjörður Red Cross branch / Sjöfn accident prevention branch
section: 8.21
talk_group: Blár 7-6
takes_up: [fhs, ssa, ast]

duties:
  committee:
    is: Koma saman í stjórnstöð deildarinnar
    en: Assemble at the branch's command centre
    who: [committee]
  contact:
    is: Ná sambandi við eigin fulltrúa í AST og við landsskrifstofu RKÍ
    en: Make contact with your member in AST and with the RKÍ national office
    each_level: yes
  managers-to-centre:
    is: Boða fjöldahjálparstjóra í stjórnstöðina
    en: Call the mass-care managers to the command centre
  review:
    is: Fara yfir neyðarskipulagið
    en: Go through the emergency arrangements
  warn-partners:
    is: Segja undirnefndum og samstarfsaðilum frá stiginu
    en: Tell subcommittees and partners of the level
    each_level: yes
  managers-to-fhs:
    is: Fara á FHS í grunnskólanum á Vopnafirði
    en: Go to FHS at the Vopnafjörður primary school
    who: [mass-care-managers]
  call-support:
    is: Boða stuðningsaðila
    en: Call out supporting bodies
    each_level: yes
  run-fhs-ssa:
    is: Reka FHS og SSA
    en: Run FHS and SSA
  member-to-ast:
    is: Sjá til þess að Rauði krossinn eigi fulltrúa í AST
    en: See that the Red Cross has a member in AST
    section: 5.2

lists:
  - levels: [alert]
    do: [committee, member-to-ast, contact, managers-to-centre, warn-partners, review]
  - levels: [emergency, emergency-sea]
    do: [committee, managers-to-fhs, member-to-ast, contact, call-support, run-fhs-ssa]
