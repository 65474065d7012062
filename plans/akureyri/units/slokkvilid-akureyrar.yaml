name:
  is: Slökkvilið Akureyrar
  en: Akureyri fire brigade
section: 8.11
takes_up: [rescue-chief, sly, sss, vst, ast]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  brief-officer:
    is: Gefa yfirmanni á bakvakt stöðuna
    en: Brief the senior officer on call
    each_level: yes
  resources-standby:
    is: Setja þær bjargir sem hættan kallar á í varðstöðu syðst á flughlaðinu
    en: Put the resources the threat calls for on standby at the south end of the apron
  ambulances-standby:
    is: Hafa sjúkrabíla til taks syðst á flughlaðinu
    en: Put ambulances on standby at the south end of the apron
  crews-standby:
    is: Hafa slökkvilið til taks syðst á flughlaðinu
    en: Put fire crews on standby at the south end of the apron
  name-rescue-chief:
    is: Gera varðstjóra á vakt að björgunarstjóra
    en: Name the duty officer as rescue chief
  lead-standby:
    is: Stýra eldvarnaviðbúnaði á vellinum
    en: Direct fire readiness at the airport
    who: [rescue-lead]
  radio-vst:
    is: Ná sambandi við VST
    en: Make radio contact with VST
    who: [rescue-lead]
  radio-tower:
    is: Ná sambandi við flugturn
    en: Make radio contact with the tower
    who: [rescue-lead]
  deputy-to-vst:
    is: Senda aðstoðarslökkviliðsstjóra, eða staðgengil, í VST
    en: Send the deputy fire chief, or a stand-in, to VST
  vst-radio:
    is: Ná sambandi úr VST við flugturn og AST
    en: Make radio contact from VST with the tower and AST
    who: [vst-member]
  crews-to-site:
    is: Senda allan tiltækan mannskap á slysstað til að slökkva og bjarga fólki úr flakinu
    en: Send all available crews to the crash site to fight fire and free people from the wreck
  lead-rescue:
    is: Stýra slökkvistarfi og björgun úr flakinu
    en: Direct firefighting and rescue from the wreck
    who: [rescue-lead]
  ambulances-to-mot:
    is: Láta sjúkrabíla fara á MÓT og bíða fyrirmæla
    en: Send ambulances to MÓT to wait for orders
  care:
    is: Sinna slösuðum og hjálpa til við að flytja þá á SSS þegar slökkvistarfi og björgun lýkur
    en: Care for the injured and help move them to SSS once firefighting and rescue are done
  ambulances-to-landing:
    is: Senda sjúkrabíla með skyndihjálparbúnað þangað sem björgunarbátar lenda
    en: Send ambulances with first aid equipment to where the rescue boats land
  crews-to-landing:
    is: Senda allan tiltækan mannskap þangað sem björgunarbátar lenda, undir stjórn VST
    en: Send all available crews to where the rescue boats land, under VST
    steps:
      unload-boats:
        is: Bera úr bátunum
        en: Unload the boats
      load-ambulances:
        is: Bera í sjúkraflutningstæki
        en: Load the casualty transport
  report-in:
    is: Tilkynna sig á Blár 6-0 á leið á vettvang
    en: Report in on Blár 6-0 on the way to the scene
    section: 9.1

lists:
  - levels: [emergency-sea]
    note:
      is: Listinn er annar en á neyðarstigi á landi.
      en: The list differs from the one for Emergency on land.
    uncertain:
      is: Á neyðarstigi á landi er valinn björgunarstjóri og fulltrúi sendur í VST, en hvort tveggja vantar við slys á sjó. Það gæti hafa fallið niður.
      en: At Emergency on land a rescue chief is named and a member sent to VST, but at sea both are absent. This may have been dropped by mistake.
  - levels: [uncertainty]
    do: [resources-standby, report-in, brief-officer, member-ast]
  - levels: [alert]
    do: [crews-standby, ambulances-standby, report-in, name-rescue-chief, member-ast, deputy-to-vst, radio-vst, radio-tower, vst-radio, lead-standby]
  - levels: [emergency]
    do: [crews-to-site, ambulances-to-mot, report-in, name-rescue-chief, member-ast, deputy-to-vst, radio-vst, lead-rescue, care]
  - levels: [emergency-sea]
    do: [ambulances-to-landing, crews-to-landing, report-in, member-ast]
