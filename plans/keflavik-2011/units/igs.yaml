name:
  is: IGS ehf.
  en: IGS ground handling
section: 8.33
takes_up: [ssa]

duties:
  staff-to-ssa:
    is: Koma starfsfólki með verkskyldur strax á SSA, ef IGS afgreiðir vélina
    en: Get staff with duties to SSA at once, if IGS handles the flight
    if_applicable: yes
  ast-liaison:
    is: Velja tengilið við AST, ef IGS afgreiðir vélina
    en: Name a liaison with AST, if IGS handles the flight
    if_applicable: yes
  passenger-list:
    is: Afhenda AST farþegalistann, ef IGS afgreiðir vélina
    en: Give AST the passenger list, if IGS handles the flight
    if_applicable: yes
  red-cross:
    is: Ná sambandi við Rauðakrossdeildina sem sér um SSA
    en: Contact the Red Cross branch that runs SSA
  vehicles:
    is: Leggja til þau flutningatæki sem þarf, í samráði við flutningastjóra
    en: Supply the vehicles needed, in consultation with the transport chief
  crewed-vehicles:
    is: Leggja til þau flutningatæki sem þarf og fólk á þau, í samráði við flutningastjóra
    en: Supply and crew the vehicles needed, in consultation with the transport chief
  tug:
    is: Koma dráttartæki að viðhaldsskýli ITS
    en: Get a tug to the ITS maintenance hangar

lists:
  - levels: [alert]
    scopes: [green]
    do: [ast-liaison, passenger-list]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [ast-liaison, passenger-list, red-cross, vehicles, tug]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency, emergency-sea]
    do: [staff-to-ssa, ast-liaison, passenger-list, red-cross, crewed-vehicles, tug]
