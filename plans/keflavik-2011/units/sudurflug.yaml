name: Suðurflug
section: 8.41
takes_up: [ssa]

duties:
  ast-liaison:
    is: Velja tengilið við AST, ef Suðurflug afgreiðir vélina
    en: Name a liaison with AST, if Suðurflug handles the flight
    if_applicable: yes
  passenger-list:
    is: Afhenda AST farþegalistann, ef Suðurflug afgreiðir vélina
    en: Give AST the passenger list, if Suðurflug handles the flight
    if_applicable: yes
  staff-to-ssa:
    is: Koma starfsfólki með verkskyldur strax á SSA, ef Suðurflug afgreiðir vélina
    en: Get staff with duties to SSA at once, if Suðurflug handles the flight
    if_applicable: yes
  monitor:
    is: Vakta stöðuna
    en: Watch developments

lists:
  - levels: [alert]
    do: [ast-liaison, passenger-list]
  - levels: [emergency]
    do: [staff-to-ssa, ast-liaison, passenger-list]
  - levels: [emergency-sea]
    do: [ast-liaison, passenger-list, monitor]
