name:
  is: Söfnunarsvæði slasaðra (SSS)
  en: Collection area for the injured (SSS)
section: 6.4
talk_groups:
  - use: Blár 5-2
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
post: SSS
led_by:
  is: Aðhlynningarstjóri
  en: Medical care chief
staffed_by:
  is: Fer eftir atvikaáætlun
  en: As the incident plan says
land:
  is: Vettvangsstjóri velur stað í samráði við AST, nema atvikaáætlun tiltaki hann
  en: The on-scene commander chooses the site in consultation with AST, unless the incident plan sets it
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-2 er talhópur aðhlynningarstjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-2 is that of the medical care chief, who runs it.

duties:
  assess:
    is: Meta áverka
    en: Assess injuries
    who: [doctor, medical-team]
  count:
    is: Skrá og telja alla þolendur sem koma og fara
    en: Register and count every casualty in and out
    who: [medical-team, rescue-teams]
    conflict:
      is: Í 6.4 telja greiningarsveit og björgunarsveitir á SSS en í 6.9 sér lögreglan um talningu, nema atvikaáætlun segi annað.
      en: In 6.4 the medical team and rescue teams count at SSS, but in 6.9 the police do the counting unless the incident plan says otherwise.
  prioritise:
    is: Raða slösuðum í forgang til sjúkrahúss
    en: Set the order in which the injured go to hospital
    who: [medical-leader, doctor]
  destination:
    is: Segja til um hvert hver fer og hvaða eftirlit þarf á leiðinni
    en: Say where each goes and what monitoring is needed on the way
    who: [medical-leader, doctor]
  care:
    is: Hlúa að þolendum
    en: Care for the casualties
    who: [ambulance-crews, rescue-teams]
  prepare-transport:
    is: Búa þolendur undir flutning
    en: Prepare casualties for transport
    who: [ambulance-crews, rescue-teams]
  load:
    is: Færa slasaða úr sjúkrabílum og í þá
    en: Unload and load the ambulances
    who: [rescue-teams]
  move-green:
    is: Flytja græna þolendur burt af SSS
    en: Take green casualties away from SSS
    who: [red-cross, rescue-teams]
  green-area:
    is: Sjá um græna svæðið
    en: Run the green area
    who: [red-cross, rescue-teams]

lists:
  - do: [count, assess, care, green-area, prioritise, destination, prepare-transport, load, move-green]
