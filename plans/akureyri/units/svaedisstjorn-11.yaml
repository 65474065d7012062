name:
  is: Svæðisstjórn björgunarsveita á svæði 11
  en: Rescue teams' regional command, area 11
section: 8.14
takes_up: [transport-chief, mot, waiting-areas, vst, ast]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  vehicle-ready:
    is: Sjá til þess að bíll VST sé tilbúinn
    en: See that the VST vehicle is ready
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  vehicle-to-mot:
    is: Aka bíl VST á MÓT
    en: Drive the VST vehicle to MÓT
  member-vst:
    is: Velja fulltrúa í VST og láta vettvangsstjóra vita
    en: Name a member for VST and tell the on-scene commander
  name-transport-chief:
    is: Velja flutningastjóra og láta vettvangsstjóra vita
    en: Name the transport chief and tell the on-scene commander
  member-waiting-area:
    is: Setja fulltrúa á biðsvæði björgunarliðs
    en: Post a member at the rescuers' waiting area
    steps:
      register:
        is: Skrá fólk og búnað á biðsvæðinu
        en: Record the people and equipment at the waiting area
        levels: [emergency, emergency-sea]
      tell-vst:
        is: Láta VST vita hvaða bjargir bíða þar
        en: Tell VST what resources are waiting there
        each_level: yes
        levels: [emergency, emergency-sea]
  monitor:
    is: Fylgjast með hvort boð koma um afboðun eða neyðarstig
    en: Watch for a stand-down or Emergency
  radio-plan:
    is: Tilkynna sig á Blár 6-0 á leiðinni og fylgja fjarskiptaskipulaginu (9. kafli)
    en: Report in on Blár 6-0 on the way, and follow the radio plan (chapter 9)
  mot-deputy:
    is: Leggja til undirstjórnanda á MÓT
    en: Provide the deputy at MÓT
    section: 6.1
    if_applicable: yes

lists:
  - levels: [uncertainty]
    do: [member-ast, vehicle-ready, review]
  - levels: [alert]
    do: [member-ast, radio-plan, vehicle-to-mot, member-vst, name-transport-chief, mot-deputy, member-waiting-area, monitor]
  - levels: [emergency, emergency-sea]
    do: [member-ast, radio-plan, vehicle-to-mot, member-vst, name-transport-chief, mot-deputy, member-waiting-area]
