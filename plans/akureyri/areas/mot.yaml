name:
  is: Móttökustaður bjarga (MÓT)
  en: Check-in for resources (MÓT)
section: 6.1
talk_groups:
  - use: Blár 6-4
    condition:
      is: talhópur flutningastjóra, ef fjarskiptum er skipt upp
      en: the transport chief's group, if radio traffic is split
led_by:
  is: Flutningastjóri; lögregla uns hann kemur. Undirstjórnandi er frá svæðisstjórn 11, kallmerki „Stjórnandi MÓT“
  en: Transport chief; the police until the chief arrives. The deputy is from area 11 regional command, call sign “Stjórnandi MÓT”
staffed_by:
  is: Lögregla og svæðisstjórn björgunarsveita
  en: Police and the rescue teams' regional command
land:
  is: Bílastæðið hjá Flugsafninu og Norlandair, nema vettvangsstjóri eða flutningastjóri velji annan stað
  en: The car park by the aviation museum and Norlandair, unless the on-scene commander or transport chief chooses another place
sea:
  is: Þar sem vettvangsstjóri eða flutningastjóri ákveður (§6.1), eða AST (§7.8)
  en: Where the on-scene commander or transport chief decides (§6.1), or AST (§7.8)

duties:
  open:
    is: Opna MÓT og stýra þar uns flutningastjóri kemur
    en: Open MÓT and run it until the transport chief arrives
    who: [police]
  register:
    is: Skrá hverja björg sem mætir eða kallar sig inn
    en: Register every resource that arrives or calls in
    steps:
      kind:
        is: Hvers konar sveit
        en: Kind of team
      size:
        is: Fjöldi
        en: Size
      call-sign:
        is: Kallmerki
        en: Call sign
  destination:
    is: Staðfesta hvert hver björg á að fara
    en: Confirm where each resource is to go
  deputy:
    is: Fela undirstjórnanda að stýra MÓT en bera áfram ábyrgðina
    en: Put a deputy in charge of MÓT, and stay responsible
    who: [transport-lead]
    if_applicable: yes

lists:
  - do: [open, deputy, register, destination]
