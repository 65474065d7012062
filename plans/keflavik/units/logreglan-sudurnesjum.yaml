name:
  is: Lögreglan á Suðurnesjum
  en: Suðurnes police
section: 8.1.7
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: AST-2
    condition:
      is: vettvangsstjóri við AST
      en: the on-scene commander with AST
  - levels: [emergency, emergency-sea]
    use: AST-2
    condition:
      is: vettvangsstjóri við AST
      en: the on-scene commander with AST
  - levels: [alert]
    scopes: [yellow, red]
    use: VST-2
    condition:
      is: milli VST og verkþáttastjóra
      en: between VST and the four chiefs
  - levels: [emergency, emergency-sea]
    use: VST-2
    condition:
      is: milli VST og verkþáttastjóra
      en: between VST and the four chiefs
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 2-3
    condition:
      is: í gæslu
      en: on security duty
  - levels: [emergency, emergency-sea]
    use: Blár 2-3
    condition:
      is: í gæslu
      en: on security duty
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: á MÓT og í flutningum
      en: at MÓT and on transport
  - levels: [emergency, emergency-sea]
    use: Blár 2-4
    condition:
      is: á MÓT og í flutningum
      en: at MÓT and on transport
takes_up: [ast, vst, security-chief, transport-chief, media, mot, waiting-areas, sly, ssl, cordons, counting]

duties:
  radio-airport:
    is: Ná sambandi við flugvallarþjónustu á Blár 2-0
    en: Make contact with airport services on Blár 2-0
    who: [duty-inspector]
  review:
    is: Fara yfir verkefni hættustigs og neyðarstigs
    en: Go over the Alert and Emergency duties
    who: [duty-inspector]
    each_level: yes
  standby:
    is: Vera í viðbragðsstöðu þar til JRCC – aðgerðastjórn gefur fyrirmæli
    en: Stand by until JRCC – AST gives orders
  command:
    is: Taka við sem vettvangsstjóri
    en: Take over as on-scene commander
    who: [duty-inspector]
  command-ashore:
    is: Taka við sem vettvangsstjóri í landi
    en: Take over as on-scene commander ashore
    who: [duty-inspector]
  appoint-chiefs:
    is: Skipa gæslustjóra og flutningastjóra og senda þá á MÓT
    en: Appoint the security and transport chiefs and send them to MÓT
  radio-ast:
    is: Ná sambandi við AST
    en: Make radio contact with AST
  open-mot:
    is: Opna MÓT og skrá bjargir sem koma
    en: Open MÓT and log arriving resources
    who: [transport-lead]
  plan-security:
    is: Skipuleggja lokanir, gæslu og talningu
    en: Organise cordons, guarding and the count
    who: [security-lead]
  to-ast:
    is: Senda fulltrúa í AST í fjarskipti og skráningu
    en: Send an officer to AST for radio and logging
  post-officers:
    is: Manna pósta með lögreglumönnum
    en: Post police officers
    steps:
      post-inner:
        is: Innri lokun
        en: Inner cordon
      post-outer:
        is: Ytri lokanir
        en: Outer cordons
      post-triage:
        is: Bráðaflokkunarsvæði við slysstað
        en: Triage area at the crash site
      post-sss:
        is: SSS
        en: SSS
      post-ssl:
        is: SSL
        en: SSL
  investigate:
    is: Hefja rannsókn með RNSA meðan á björgun stendur; björgun mannslífa hefur alltaf forgang
    en: Start investigating with RNSA during the rescue; saving life always comes first

lists:
  - levels: [uncertainty]
    do: [radio-airport, review]
  - levels: [alert]
    scopes: [green]
    do: [radio-airport, review]
  - levels: [alert]
    scopes: [yellow, red]
    do: [command, appoint-chiefs, radio-ast, open-mot, plan-security, to-ast]
  - levels: [emergency]
    do: [command, appoint-chiefs, radio-ast, open-mot, plan-security, post-officers, to-ast, investigate]
  - levels: [emergency-sea]
    do: [standby, command-ashore, appoint-chiefs, radio-ast, open-mot, plan-security, to-ast, investigate]
    note:
      is: Lagið verkin að staðsetningu og umfangi í landi.
      en: Adapt these duties to the location and scale ashore.
