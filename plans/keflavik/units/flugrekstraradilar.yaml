name:
  is: Flugrekstraraðilar og þjónustuaðilar
  en: Airlines and handling agents
section: 8.1.29
teams:
  - ACE FBO Keflavík
  - ACE FBO Suðurflug
  - Airport Associates
  - Iceland Jet Center
  - Icelandair
takes_up: [ssa, media]

duties:
  liaison:
    is: Tilnefna tengilið við AST ef þið sjáið um afgreiðslu vélarinnar
    en: Name a contact for AST if you handle the flight
    if_applicable: yes
  passenger-list:
    is: Afhenda AST farþegalistann ef þið sjáið um afgreiðslu vélarinnar
    en: Get the passenger list to AST if you handle the flight
    if_applicable: yes
  to-ast:
    is: Senda fulltrúa í AST
    en: Send a representative to AST
  own-plans:
    is: Setja eigin áætlanir flugrekanda og þjónustuaðila í gang
    en: Activate the airline's and the handling agent's own plans
    each_level: yes
  to-ssa:
    is: Senda starfsfólk á SSA
    en: Send staff to SSA
  vehicles:
    is: Leggja til farartækin sem VST biður um
    en: Provide the vehicles that VST asks for
    who: [handling-agents]

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [own-plans, liaison, to-ast, passenger-list]
  - levels: [emergency, emergency-sea]
    do: [own-plans, liaison, to-ast, passenger-list, vehicles, to-ssa]
