name:
  is: Neyðarlínan – 112
  en: Emergency line 112
section: 8.3
talk_groups:
  - use: FMK-NEYÐBOÐ
    condition:
      is: í samskiptum við turninn
      en: with the tower
runs_plan: yes

duties:
  call-out-uncertainty:
    is: Senda út boðin „Óvissustig – [litur] – Keflavíkurflugvöllur“ eftir boðunarlista
    en: Send “Óvissustig – [colour] – Keflavíkurflugvöllur” to the call-out list
    each_level: yes
  call-out-alert:
    is: Senda út boðin „Hættustig – [litur] – Keflavíkurflugvöllur“ eftir boðunarlista
    en: Send “Hættustig – [colour] – Keflavíkurflugvöllur” to the call-out list
    each_level: yes
  call-out-emergency:
    is: Senda út boðin „Neyðarstig – [litur] – Keflavíkurflugvöllur“ eftir boðunarlista
    en: Send “Neyðarstig – [colour] – Keflavíkurflugvöllur” to the call-out list
    each_level: yes
  call-out-sea:
    is: Senda út boðin „Neyðarstig – Sjór – [litur] – Keflavíkurflugvöllur“ eftir boðunarlista
    en: Send “Neyðarstig – Sjór – [colour] – Keflavíkurflugvöllur” to the call-out list
    each_level: yes
    conflict:
      is: Í boðum vegna slyss á sjó kemur liturinn á undan orðinu „Sjór“ í §4.4 en á eftir því í §8.3. Hér er §8.3 fylgt.
      en: In the sea call-out line, the colour comes before “Sjór” in §4.4 and after it in §8.3. §8.3 is followed here.
  inform-en-route:
    is: Miðla upplýsingum á Av_4 til bjarga sem eru á leiðinni, ásamt FMR
    en: With FMR, brief resources on Av_4 while they are on their way
    section: 4.0
    each_level: yes
  airlift:
    is: Byrja að undirbúa loftbrú fyrir helming farþega, eða helming sæta sé fjöldinn óþekktur
    en: Start preparing an airlift for half the passengers, or half the seats if the number is unknown
    section: 5.11
    if_applicable: yes
    uncertain:
      is: Í §5.11 kemur ekki fram á hvaða stigi loftbrú er undirbúin. Hér er miðað við neyðarstig.
      en: §5.11 does not say at which level the airlift is prepared. Emergency is assumed.
  send-change:
    is: Senda út afboðun eða nýtt stig þegar turninn tilkynnir það
    en: Send out a stand-down or a new level when the tower reports it
    section: 3.6
    each_level: yes

lists:
  - note:
      is: Tilkynningin kemur frá turninum í Keflavík.
      en: The notice comes from Keflavík tower.
  - levels: [uncertainty]
    do: [call-out-uncertainty, inform-en-route, send-change]
  - levels: [alert]
    do: [call-out-alert, inform-en-route, send-change]
  - levels: [emergency]
    do: [call-out-emergency, airlift, inform-en-route, send-change]
  - levels: [emergency-sea]
    do: [call-out-sea, airlift, inform-en-route, send-change]
