name: Airport Associates
section: 8.35
takes_up: [ssa]

duties:
  ast-liaison:
    is: Velja tengilið við AST, ef Airport Associates afgreiðir vélina
    en: Name a liaison with AST, if Airport Associates handles the flight
    if_applicable: yes
  passenger-list:
    is: Afhenda AST farþegalistann, ef Airport Associates afgreiðir vélina
    en: Give AST the passenger list, if Airport Associates handles the flight
    if_applicable: yes
  review:
    is: Rifja upp hvernig húsið er búið undir SSL
    en: Go over how the building is readied as SSL
  red-cross:
    is: Ná sambandi við Rauðakrossdeildina sem sér um SSA
    en: Contact the Red Cross branch that runs SSA
  vehicles:
    is: Leggja til þau flutningatæki sem þarf, í samráði við flutningastjóra
    en: Supply the vehicles needed, in consultation with the transport chief
  report-stores:
    is: Segja AST hver staðan er í kæliklefa og vörugeymslu
    en: Tell AST the state of the cold room and warehouse
  clear-stores:
    is: Tæma vörugeymslu og kæli sem fyrst og útbúa þar SSL
    en: Empty the warehouse and cold store as soon as possible and set them up as SSL
  staff-to-ssa:
    is: Koma starfsfólki með verkskyldur strax á SSA, ef Airport Associates afgreiðir vélina
    en: Get staff with duties to SSA at once, if Airport Associates handles the flight
    if_applicable: yes
  report-ready:
    is: Hringja í AST, 425 6040, með boð til gæslustjóra og VST þegar húsið er til reiðu eða hjálp vantar við að tæma það og útbúa
    en: Phone AST on 425 6040 with word for the security chief and VST when the building is ready, or if you need help to clear and prepare it
  help-id:
    is: Aðstoða kennslanefnd við að nýta húsið
    en: Help the identification commission use the building

lists:
  - levels: [alert]
    scopes: [green]
    do: [ast-liaison, passenger-list]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [ast-liaison, passenger-list, review, report-stores, red-cross, vehicles]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency, emergency-sea]
    do: [clear-stores, staff-to-ssa, ast-liaison, passenger-list, red-cross, vehicles, report-ready, help-id]
