name:
  is: Móttökustaður bjarga (MÓT)
  en: Check-in for arriving resources (MÓT)
section: 6.1
talk_groups:
  - use: Blár 5-4
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Fer eftir atvikaáætlun
  en: As the incident plan says
land:
  is: AST og VST velja stað, nema atvikaáætlun tiltaki hann
  en: AST and VST choose the site, unless the incident plan sets it
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-4 er talhópur flutningastjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-4 is that of the transport chief, who runs it.

duties:
  register:
    is: Skrá allar bjargir sem mæta eða tilkynna sig í talstöð
    en: Log every resource that arrives or reports by radio
    steps:
      register-vehicles:
        is: Tæki
        en: Vehicles
      register-size:
        is: Fjöldi í einingu
        en: Size of the unit
      register-call-sign:
        is: Kallmerki
        en: Call sign
  confirm-destination:
    is: Staðfesta við bjargir hvert þær eiga að fara
    en: Confirm to resources where they are to go
  assign:
    is: Senda bjargir þangað sem verkþáttastjórar biðja um þær
    en: Send resources where the chiefs ask for them
  traffic-plan:
    is: Fá umferðarskipulag hjá gæslustjóra
    en: Get the traffic plan from the security chief
    if_applicable: yes
  helicopters:
    is: Fá einhvern til að taka á móti þyrlum
    en: Assign someone to receive helicopters
    if_applicable: yes
  waiting-areas:
    is: Fá einhvern til að sjá um biðsvæði
    en: Assign someone to run the waiting areas
    if_applicable: yes

lists:
  - do: [register, confirm-destination, waiting-areas, traffic-plan, helicopters, assign]
