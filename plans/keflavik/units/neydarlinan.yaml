name:
  is: Neyðarlínan 112
  en: 112 emergency line
section: 8.1.3
talk_group: Neyðboð
talk_groups:
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á vettvang
      en: with resources on their way to the scene
runs_plan: yes

duties:
  tell-tower:
    is: Láta flugturninn vita ef tilkynningin kom frá öðrum; hann ákveður stigið
    en: Tell the tower if the report came from anyone else; the tower sets the level
    if_applicable: yes
    each_level: yes
  call-out-uncertainty:
    is: "Senda boðun: „Óvissustig – [litur] – Keflavíkurflugvöllur“"
    en: "Send the call-out: “Óvissustig – [colour] – Keflavíkurflugvöllur”"
    each_level: yes
  call-out-alert:
    is: "Senda boðun: „Hættustig – [litur] – Keflavíkurflugvöllur“"
    en: "Send the call-out: “Hættustig – [colour] – Keflavíkurflugvöllur”"
    each_level: yes
  call-out-emergency:
    is: "Senda boðun: „Neyðarstig – [litur] – Keflavíkurflugvöllur“"
    en: "Send the call-out: “Neyðarstig – [colour] – Keflavíkurflugvöllur”"
    each_level: yes
  call-out-sea:
    is: "Senda boðun: „Neyðarstig – Sjór – [litur] – Keflavíkurflugvöllur“"
    en: "Send the call-out: “Neyðarstig – Sjór – [colour] – Keflavíkurflugvöllur”"
    each_level: yes
  airlift:
    is: Byrja strax að undirbúa loftbrú fyrir helming farþega, eða sæta sé fjöldinn óþekktur, þar til SST tekur við
    en: Start preparing an airlift at once for half the passengers, or half the seats if the number is unknown, until SST takes over
    if_applicable: yes
    section: 5.11
    uncertain:
      is: Í §5.11 segir ekki á hvaða stigum eða við hvaða umfang loftbrú er undirbúin. Verkið er haft á neyðarstigi.
      en: §5.11 does not say at which levels or scopes the airlift is prepared. The duty is placed at Emergency.
  inform-resources:
    is: Miðla upplýsingum á Blár 2-0 til bjarga sem eru á leiðinni
    en: Pass information on Blár 2-0 to resources on their way
    section: 4, 9.1
    each_level: yes
  stand-down:
    is: Senda afboðun með SMS þegar flugturn eða AST tilkynnir hana
    en: Send the stand-down by SMS when the tower or AST reports it
    if_applicable: yes
    section: 3.7
    each_level: yes
    conflict:
      is: Samkvæmt 4. kafla tilkynnir flugturn eða AST afboðun til 112, en samkvæmt §3.7 er það flugturninn.
      en: Chapter 4 has the tower or AST report a stand-down to 112, but §3.7 gives that to the tower.

lists:
  - levels: [uncertainty]
    do: [tell-tower, call-out-uncertainty, inform-resources, stand-down]
  - levels: [alert]
    do: [tell-tower, call-out-alert, inform-resources, stand-down]
  - levels: [emergency]
    do: [tell-tower, call-out-emergency, airlift, inform-resources, stand-down]
  - levels: [emergency-sea]
    do: [tell-tower, call-out-sea, airlift, inform-resources, stand-down]
