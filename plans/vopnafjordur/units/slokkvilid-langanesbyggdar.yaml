name:
  is: Slökkvilið Langanesbyggðar
  en: Langanesbyggð fire brigade
section: 8.7
takes_up: [sly]

duties:
  to-bh:
    is: Fara á BH
    en: Go to BH
  to-site:
    is: Senda alla sem til taks eru á slysstað að slökkva eld og bjarga fólki úr flakinu
    en: Send everyone available to the crash site to fight fire and rescue people from the wreck
  care:
    is: Sinna slösuðum þegar slökkvistarfi og björgun úr flakinu lýkur
    en: Tend the injured once firefighting and rescue from the wreck are done
  to-sss:
    is: Koma slösuðum síðan á SSS
    en: Then move the injured to SSS
  to-landing:
    is: Senda alla sem til taks eru þangað sem björgunarbátar lenda
    en: Send everyone available to the rescue boats' landing place
  unload:
    is: Bera úr bátum og í sjúkraflutningstæki eftir fyrirmælum vettvangsstjóra
    en: Unload boats and load ambulance transport under the on-scene commander
  report-mot:
    is: Tilkynna komu á MÓT, á staðnum eða í talstöð, og fá ákvörðunarstað staðfestan
    en: Report to MÓT, in person or by radio, and have your destination confirmed
    section: 6.1

lists:
  - levels: [alert]
    note:
      is: Bjargir fara af biðsvæði í verkefni eftir fyrirmælum vettvangsstjóra (§6.2).
      en: Resources leave a waiting area for a task on the on-scene commander's orders (§6.2).
    do: [report-mot, to-bh]
  - levels: [emergency]
    do: [to-site, report-mot, care, to-sss]
  - levels: [emergency-sea]
    do: [to-landing, report-mot, unload]
