name:
  is: Björgunarsveitir í Eyjafirði, svæði 11
  en: Eyjafjörður rescue teams, area 11
section: 8.15
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: bátaflokkar
      en: boat crews
teams:
  - Súlur, Akureyri
  - Dalbjörg, Eyjafjarðarsveit
  - Týr, Svalbarðseyri
  - Ægir, Grenivík
  - Björgunarsveitin Dalvík
  - Tindur, Ólafsfirði
  - Strákar, Siglufirði
takes_up: [mot, waiting-areas, sly, sss, cordons, counting, at-sea]

duties:
  land-to-base:
    is: Koma í bækistöð og taka saman búnað
    en: Go to base and gather equipment
    who: [land-crews]
  boats-ready:
    is: Manna björgunarbáta og hafa þá tilbúna til sjósetningar
    en: Crew the rescue boats and have them ready to launch
  vehicles-ready:
    is: Hafa bíla tilbúna til að flytja fólk og búnað
    en: Have vehicles ready to carry people and equipment
  monitor:
    is: Fylgjast með hvort boð koma um afboðun eða neyðarstig
    en: Watch for a stand-down or Emergency
  to-mot:
    is: Gefa sig fram á MÓT
    en: Report to MÓT
  radio-plan:
    is: Tilkynna sig á Blár 6-0 á leiðinni og fylgja fjarskiptaskipulaginu (9. kafli)
    en: Report in on Blár 6-0 on the way, and follow the radio plan (chapter 9)
  all-to-site:
    is: Senda allan tiltækan mannskap á slysstað
    en: Send all available rescuers to the crash site
  assign:
    is: Skipta fólki í verk
    en: Assign people to tasks
    who: [team-leader]
  first-aid-to-sss:
    is: Senda fyrstuhjálparhóp til liðs við greiningarsveit SAk á SSS
    en: Send the first aid group to join SAk's medical team at SSS
  rescue:
    is: Hjálpa til við að bjarga þolendum og koma þeim frá SLY á SSS
    en: Help rescue casualties and move them from SLY to SSS
  onward-transport:
    is: Hjálpa til við að annast slasaða og koma þeim frá SSS á sjúkrahús eða í flug
    en: Help care for the injured and move them from SSS to hospital or an ambulance flight
  cordons:
    is: Liðsinna lögreglu við gæslu og lokanir
    en: Help the police with security and cordons
  boat-to-base:
    is: Koma í bækistöð og taka saman búnað
    en: Go to base and gather equipment
    who: [boat-crews]
  boat-launch:
    is: Sigla slöngubátum á slysstað til að bjarga fólki
    en: Take inflatable boats to the crash site to rescue people
  boat-report:
    is: Tilkynna vettvangsstjóra komuna
    en: Report to the on-scene commander
  boat-land-casualties:
    is: Sigla með þolendur að þeim lendingarstað sem lögregla í landi vísar á
    en: Take casualties to the landing place that the police ashore direct you to
  boat-search:
    is: Láta bát leita eftir síðustu aðflugslínu vélarinnar, hafi eitthvað lent í sjónum
    en: Have a boat search along the aircraft's last approach line, if anything has fallen into the sea
    if_applicable: yes
  boat-to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð
    en: Report to MÓT, in person or by radio
  boat-radio-plan:
    is: Fylgja fjarskiptaskipulaginu (9. kafli)
    en: Follow the radio plan (chapter 9)
  vehicles-to-landing:
    is: Aka með búnað þangað sem björgunarbátar lenda
    en: Drive with equipment to where the rescue boats land
  boat-departure:
    is: Tilkynna LHG (JRCC) eða OSC brottför á VHF rás 16
    en: Report departure to LHG (JRCC) or the OSC on VHF channel 16
    section: 7.9

lists:
  - levels: [alert]
    do: [land-to-base, boats-ready, vehicles-ready, radio-plan, to-mot, monitor]
  - levels: [emergency]
    do: [land-to-base, all-to-site, radio-plan, to-mot, assign, first-aid-to-sss, rescue, cordons, onward-transport]
  - levels: [emergency-sea]
    heading:
      is: Bátaflokkar
      en: Boat crews
    do: [boat-to-base, boat-radio-plan, boat-to-mot, boat-departure, boat-launch, boat-report, boat-land-casualties, boat-search]
  - levels: [emergency-sea]
    heading:
      is: Landflokkar
      en: Land crews
    do: [land-to-base, radio-plan, to-mot, vehicles-to-landing, first-aid-to-sss, onward-transport]
