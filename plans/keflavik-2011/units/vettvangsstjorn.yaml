name:
  is: Vettvangsstjórn á Keflavíkurflugvelli
  en: On-scene command at Keflavík airport
section: 8.5
talk_group: Av_SN_1
talk_groups:
  - use: Av_SN_2
    condition:
      is: í samskiptum við verkþáttastjórana
      en: with the four chiefs
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
runs_plan: yes
takes_up: [vst]

duties:
  monitor:
    is: Vakta stöðuna og vera viðbúin að opna vettvangsstjórnstöð
    en: Watch developments, ready to open the on-scene command post
  staff-post:
    is: Setja fólk í vettvangsstjórnstöðina
    en: Staff the on-scene command post
  ready-to-lead:
    is: Vakta stöðuna og vera viðbúin að taka við stjórn vettvangs
    en: Watch developments, ready to take command of the scene
  activate-post:
    is: Hefja strax störf í vettvangsstjórnstöð
    en: Activate the on-scene command post at once
  lead:
    is: Stýra starfinu á vettvangi (§5.4–5.6)
    en: Direct the work at the scene (§5.4–5.6)
  radio-ast:
    is: Ná sambandi við AST á Av_SN_1
    en: Reach AST on Av_SN_1
  radio-chiefs:
    is: Ná sambandi við verkþáttastjórana á Av_SN_2
    en: Reach the four chiefs on Av_SN_2
  channel-16:
    is: Nota VHF-skiparás 16 fyrst um sinn fyrir önnur samskipti á sjó
    en: Start other traffic about the sea operation on marine VHF channel 16

lists:
  - levels: [uncertainty]
    do: [monitor]
  - levels: [alert]
    do: [staff-post, radio-ast, radio-chiefs, ready-to-lead]
  - levels: [emergency, emergency-sea]
    do: [activate-post, radio-ast, radio-chiefs]
  - levels: [emergency-sea]
    do: [channel-16]
  - levels: [emergency, emergency-sea]
    do: [lead]
