name:
  is: Flugstjórnarmiðstöðin í Reykjavík
  en: Reykjavík area control centre
section: 8.2
talk_group: KEF-Crash
runs_plan: yes

duties:
  tell-tower:
    is: Láta turninn í Keflavík vita; hann velur stig og virkjar áætlunina
    en: Tell Keflavík tower, which sets the level and activates the plan
    each_level: yes
  activate:
    is: Velja stig og virkja áætlunina í stað turnsins, sé hann óvirkur
    en: Set the level and activate the plan if the tower is out of action
    if_applicable: yes
    each_level: yes
  position:
    is: Tilkynna hnit slysstaðarins
    en: Report the coordinates of the crash site
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [tell-tower, activate]
    note:
      is: Á við þegar vél á leið til Keflavíkur tilkynnir lítillega skerta flughæfni.
      en: Applies when an aircraft bound for Keflavík reports slightly reduced airworthiness.
  - levels: [alert]
    do: [tell-tower, activate]
    note:
      is: Á við þegar vél á leið til Keflavíkur tilkynnir neyð eða alvarlega bilun.
      en: Applies when an aircraft bound for Keflavík declares an emergency or a serious fault.
  - levels: [emergency, emergency-sea]
    do: [tell-tower, activate]
    note:
      is: Á við þegar fréttist af brotlendingu í lögregluumdæmi Suðurnesja.
      en: Applies on word of a crash in the Suðurnes police district.
  - levels: [emergency-sea]
    do: [position]
