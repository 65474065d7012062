name:
  is: Lokanir og gæsla (IL og YL)
  en: Cordons and security (IL and YL)
section: 6.6
talk_groups:
  - use: Blár 7-3
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Vopnafirði og björgunarsveitir
  en: Vopnafjörður police and rescue teams
land:
  is: Sé slysið á vellinum er YL á þjóðvegi 85 utan við afleggjarann, og IL við girðinguna um hlað og flugstöð
  en: For a crash at the airport YL is on road 85 beyond the turn-off, and IL is the fence around the apron and terminal
sea:
  is: Við lendingarstað björgunarbáta (§8.5)
  en: Around the rescue boats' landing place (§8.5)

duties:
  outer-cordon:
    is: "Loka við YL. Sé slysið á vellinum: þjóðvegi 85 utan við afleggjarann"
    en: "Close YL. For a crash at the airport: road 85 beyond the turn-off"
  inner-cordon:
    is: Hleypa aðeins neyðarþjónustu inn fyrir IL
    en: Admit only emergency services through IL
  guard-scene:
    is: Gæta vettvangs
    en: Protect the scene
  guard-areas:
    is: Gæta starfssvæða og biðsvæða
    en: Guard work areas and waiting areas
    if_applicable: yes
  traffic:
    is: Skipuleggja hvernig umferð er stýrt
    en: Organise traffic control
  airport-traffic:
    is: Stýra akstri á vellinum með starfsfólki hans, til dæmis vegna sjúkraflugs
    en: Direct vehicles on the airfield with its staff, for instance because of air ambulance flights
    if_applicable: yes
    steps:
      cones:
        is: Nota keilur
        en: Use cones
      tower-radio:
        is: Vera í talstöðvarsambandi við turninn
        en: Stay in radio contact with the tower
  ssl:
    is: Hafa umsjón með SSL
    en: Oversee SSL
