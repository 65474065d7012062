name:
  is: Vettvangsstjórn á Keflavíkurflugvelli (VST)
  en: On-scene command at Keflavík airport (VST)
section: 8.1.5
talk_groups:
  - levels: [emergency, emergency-sea]
    use: VST-2
  - levels: [alert]
    scopes: [yellow, red]
    use: VST-2
    condition:
      is: við verkþáttastjóra
      en: with the four chiefs
  - levels: [alert]
    scopes: [yellow, red]
    use: AST-2
    condition:
      is: við AST
      en: with AST
  - levels: [emergency, emergency-sea]
    use: AST-2
    condition:
      is: við AST
      en: with AST
  - levels: [emergency, emergency-sea]
    use: Blár 2-0
    condition:
      is: við bjargir á leið á MÓT
      en: with resources on their way to MÓT
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first
runs_plan: yes
takes_up: [vst]

duties:
  monitor:
    is: Fylgjast með á Blár 2-0
    en: Follow events on Blár 2-0
  ready-to-open:
    is: Vera viðbúin að opna stjórnstöð VST
    en: Be ready to open the VST post
  open-post:
    is: Opna og manna stjórnstöð VST strax
    en: Open and staff the VST post at once
  ready-to-command:
    is: Vera viðbúin að taka við stjórn á vettvangi
    en: Be ready to take command of the scene
  command:
    is: Taka við stjórn á vettvangi (§5.4–5.6)
    en: Take command of the scene (§5.4–5.6)
  radio-ast:
    is: Ná sambandi við AST
    en: Make radio contact with AST
  radio-chiefs:
    is: Ná sambandi við verkþáttastjórana
    en: Make radio contact with the four chiefs
  channel-16:
    is: Nota VHF rás 16 í fyrstu fyrir önnur fjarskipti vegna aðgerða á sjó
    en: Use VHF channel 16 at first for other radio traffic about the sea operation

lists:
  - levels: [uncertainty]
    do: [monitor, ready-to-open]
  - levels: [alert]
    scopes: [green]
    do: [monitor, ready-to-open]
  - levels: [alert]
    scopes: [yellow, red]
    do: [open-post, monitor, ready-to-command, radio-ast, radio-chiefs]
  - levels: [emergency, emergency-sea]
    do: [open-post, command, radio-ast, radio-chiefs]
  - levels: [emergency-sea]
    do: [channel-16]
