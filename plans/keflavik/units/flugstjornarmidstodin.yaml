name:
  is: Flugstjórnarmiðstöðin í Reykjavík (OACC)
  en: Reykjavík area control centre (OACC)
section: 8.1.2
talk_group: KEF-Crash
runs_plan: yes

duties:
  tell-tower:
    is: Láta flugturninn í Keflavík vita; hann velur stig og virkjar áætlunina
    en: Tell Keflavík tower, which sets the level and activates the plan
    each_level: yes
  activate:
    is: Velja stig og virkja áætlunina sé turninn óvirkur
    en: Set the level and activate the plan if the tower is out of action
    if_applicable: yes
    each_level: yes
  position:
    is: Gefa upp hnit slysstaðar
    en: Give the coordinates of the crash site
    each_level: yes
  inform-jrcc-tower:
    is: Halda JRCC og flugturni upplýstum á KEF-Crash
    en: Keep JRCC and the tower informed on KEF-Crash
    each_level: yes
  inform-all:
    is: Halda JRCC, flugturni, SST og AST upplýstum á KEF-Crash
    en: Keep JRCC, the tower, SST and AST informed on KEF-Crash
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [tell-tower, activate, inform-jrcc-tower]
    note:
      is: Á við þegar vél á leið til Keflavíkur tilkynnir lítillega skerta flughæfni.
      en: Applies when an aircraft bound for Keflavík reports slightly reduced airworthiness.
  - levels: [alert]
    do: [tell-tower, activate, inform-all]
    note:
      is: Á við þegar vél á leið til Keflavíkur tilkynnir alvarlega bilun eða hættu um borð.
      en: Applies when an aircraft bound for Keflavík reports a serious fault or danger on board.
  - levels: [emergency]
    do: [tell-tower, activate, inform-all]
    note:
      is: Á við þegar vél hefur brotlent í lögregluumdæmi Suðurnesja.
      en: Applies when an aircraft has crashed in the Suðurnes police district.
  - levels: [emergency-sea]
    do: [tell-tower, activate, position, inform-all]
    note:
      is: Á við þegar vél hefur farið í sjóinn.
      en: Applies when an aircraft has come down in the sea.
