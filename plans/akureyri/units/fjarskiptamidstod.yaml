name:
  is: Fjarskiptamiðstöð ríkislögreglustjóra (FMR)
  en: Police communications centre (FMR)
section: 8.4
talk_groups:
  - use: FST-Boðun
    condition:
      is: boð frá flugturni
      en: the alarm from the tower
takes_up: [sst]

duties:
  monitor:
    is: Fylgjast með gangi mála
    en: Follow events
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  brief-police:
    is: Segja lögreglumönnum á vakt frá stöðunni
    en: Brief the police officers on duty
    each_level: yes
  desk:
    is: Manna borð FMR í SST
    en: Staff the FMR desk in SST
  brief-responders:
    is: Segja viðbragðsaðilum frá stöðunni
    en: Brief the responders
    each_level: yes
  send-police:
    is: Senda lögreglumenn á vakt á staðinn
    en: Send the police officers on duty to the scene
  send-police-if-needed:
    is: Senda lögreglumenn á vakt á staðinn, ef við á
    en: Send the police officers on duty to the scene, if appropriate
    if_applicable: yes
  team-transport:
    is: Láta bíl frá LRH aka viðbragðssveit, eins og SST ákveður
    en: Have an LRH car carry the response team, as SST decides
  ensure-call-out:
    is: Ganga úr skugga um að boðun hafi farið út
    en: Make sure that the call-out has gone out
    section: 4
    each_level: yes
  other-mot-car:
    is: Finna næsta lögreglubíl til að annast nýtt MÓT, ef AST biður um það
    en: Find the nearest police car to run another MÓT, if AST asks
    section: 6.1
    if_applicable: yes

lists:
  - do: [ensure-call-out]
  - levels: [uncertainty, alert]
    do: [brief-police]
    uncertain:
      is: Fyrirsagnir stiganna vantar og verkið stendur á mörkum óvissustigs og hættustigs. Það er sýnt á báðum.
      en: The level headings are missing and this duty stands between Uncertainty and Alert. It is shown at both.
  - levels: [uncertainty]
    do: [monitor, review]
  - levels: [alert]
    do: [brief-responders, desk]
  - levels: [emergency]
    do: [send-police, brief-responders, desk, team-transport, other-mot-car]
  - levels: [emergency-sea]
    do: [send-police-if-needed, brief-responders, desk, team-transport, other-mot-car]
