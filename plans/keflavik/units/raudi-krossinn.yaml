name:
  is: Rauði krossinn á Íslandi
  en: Icelandic Red Cross
section: 8.1.22
talk_group: Blár 2-6
talk_groups:
  - levels: [emergency, emergency-sea]
    use: Blár 2-0
    condition:
      is: hjálparlið á leið á MÓT
      en: helpers on their way to MÓT
  - levels: [emergency, emergency-sea]
    use: Blár 2-2
    condition:
      is: hjálparlið á SSS
      en: helpers at SSS
takes_up: [ssa, fhs, sss, ast, sst]

duties:
  to-base:
    is: Mæta í hús deildarinnar á Smiðjuvöllum
    en: Go to the branch's base at Smiðjuvellir
  review:
    is: Fara yfir neyðaráætlun og skipta verkum
    en: Go over the emergency plan and assign tasks
    each_level: yes
  support:
    is: Veita sálrænan stuðning á SSA eftir hættustig, eins og AST ákveður
    en: Give psychological support at SSA after the Alert, as AST decides
  to-ast:
    is: Senda fulltrúa í AST
    en: Send a representative to AST
  to-sst:
    is: Senda fulltrúa í SST
    en: Send a representative to SST
  emergency-centre:
    is: Opna neyðarmiðstöð
    en: Open the emergency centre
  run-fhs:
    is: Reka FHS eins og AST mælir fyrir
    en: Run FHS as AST directs
  helpline:
    is: Gera hjálparsímann 1717 að upplýsingasíma almannavarna
    en: Open the 1717 helpline as the civil protection information line
  to-sss:
    is: Senda hjálparlið á SSS eins og AST mælir fyrir
    en: Send helpers to SSS as AST directs
  run-ssa:
    is: Reka SSA eins og AST mælir fyrir
    en: Run SSA as AST directs

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [to-base, to-ast, to-sst, review, support]
    note:
      is: Fulltrúinn í AST kemur frá Suðurnesjadeild.
      en: The representative in AST comes from the Suðurnes branch.
  - levels: [emergency, emergency-sea]
    do: [to-ast, to-sst, emergency-centre, to-sss, run-fhs, run-ssa, helpline]
