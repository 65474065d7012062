name:
  is: Viðhaldsstöð ITS
  en: ITS maintenance base
section: 8.34

duties:
  review:
    is: Láta starfsfólk rifja upp hvernig austurhluti hússins er búinn undir SSS
    en: Have staff go over how the east part of the building is readied as SSS
    who: [safety-manager]
  canteen:
    is: Kanna aðstöðuna í mötuneytinu á 2. hæð
    en: Check the canteen on floor 2
  report-ready:
    is: Hringja í AST, 425 6040, þegar húsið er til reiðu; boðin eru einnig ætluð vettvangsstjóra
    en: Phone AST on 425 6040 when the building is ready; the message is also for the on-scene commander
  prepare-sss:
    is: Láta starfsfólk breyta austurhluta hússins strax í SSS
    en: Have staff turn the east part of the building into SSS at once
    who: [safety-manager]
  report-sss-ready:
    is: Hringja í AST, 425 6040, þegar húsið er til reiðu, með boð til aðhlynningarstjóra og VST
    en: Phone AST on 425 6040 when the building is ready, with word for the medical care chief and VST

lists:
  - levels: [alert]
    do: [review, canteen, report-ready]
  - levels: [emergency]
    do: [prepare-sss, canteen, report-sss-ready]
  - levels: [emergency-sea]
    do: [prepare-sss]
    conflict:
      is: Við slys á sjó er SSS á HSS samkvæmt §6.5 en í viðhaldsstöðinni samkvæmt §8.18 og §8.34. Í §7.7 ræður AST eða VST staðnum.
      en: For a crash at sea, §6.5 puts SSS at HSS, while §8.18 and §8.34 put it in the maintenance base. §7.7 leaves the place to AST or VST.
  - levels: [emergency-sea]
    do: [canteen, report-sss-ready]
