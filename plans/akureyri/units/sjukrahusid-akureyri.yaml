name:
  is: Sjúkrahúsið á Akureyri (SAk)
  en: Akureyri Hospital (SAk)
section: 8.12
talk_groups:
  - use: Blár 6-5
    condition:
      is: viðbragðsstjórn hlustar
      en: the response command listens
takes_up: [medical-chief, sss, sly, ast, ssa, fhs]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  team-standby:
    is: Hafa greiningarsveit til taks á sjúkrahúsinu
    en: Put the medical team on standby at the hospital
  plan-standby:
    is: Setja áætlun SAk í viðbragðsstöðu
    en: Put SAk's response plan on standby
    each_level: yes
  send-team:
    is: Láta greiningarsveit fara strax á MÓT á flugvellinum og svo rakleitt á SSS eða vettvang
    en: Send the medical team at once to MÓT at the airport, then straight to SSS or the scene
  send-team-sea:
    is: Láta greiningarsveit fara strax á MÓT og svo rakleitt á SSS eða vettvang
    en: Send the medical team at once to MÓT, then straight to SSS or the scene
  activate-plan:
    is: Virkja viðbragðsáætlun SAk
    en: Activate SAk's response plan
    each_level: yes
  name-medical-chief:
    is: Velja aðhlynningarstjóra til að stýra SSS
    en: Name the medical care chief to run SSS
  radio-plan:
    is: Fylgja fjarskiptaskipulaginu; viðbragðsstjórn hlustar á Blár 6-5
    en: Follow the radio plan; the response command listens on Blár 6-5
  report-in:
    is: Tilkynna sig á Blár 6-0 á leið á vettvang
    en: Report in on Blár 6-0 on the way to the scene
    section: 9.1
    who: [medical-team]
  trauma-team:
    is: Leggja til áfallahjálp í FHS og á SSA
    en: Provide trauma support at FHS and SSA
    section: 6.7, 6.8
    if_applicable: yes

lists:
  - levels: [uncertainty]
    do: [member-ast, radio-plan, review]
  - levels: [alert]
    do: [member-ast, plan-standby, team-standby, name-medical-chief, radio-plan]
  - levels: [emergency]
    do: [send-team, activate-plan, name-medical-chief, member-ast, radio-plan, report-in, trauma-team]
  - levels: [emergency-sea]
    do: [send-team-sea, activate-plan, name-medical-chief, member-ast, radio-plan, report-in, trauma-team]
