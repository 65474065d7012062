name:
  is: Neyðarlínan 112
  en: Emergency line 112
section: 8.3
talk_groups:
  - use: Boðun
    condition:
      is: við turninn
      en: with the tower
runs_plan: yes
takes_up: [sst]

duties:
  call-uncertainty:
    is: "Boða eftir lista §4.1: „ÓVISSUSTIG – Vopnafjarðarflugvöllur“"
    en: "Call out list §4.1: “ÓVISSUSTIG – Vopnafjarðarflugvöllur”"
    each_level: yes
  patch:
    is: Tengja saman talhópana Boðun og Blár 7-0
    en: Patch talk groups Boðun and Blár 7-0 together
  call-alert:
    is: "Boða eftir lista §4.2: „HÆTTUSTIG – Vopnafjarðarflugvöllur“"
    en: "Call out list §4.2: “HÆTTUSTIG – Vopnafjarðarflugvöllur”"
    each_level: yes
  staff-sst:
    is: Manna borð 112 í SST
    en: Staff the 112 desk in SST
  call-emergency:
    is: "Boða eftir lista §4.3: „NEYÐARSTIG – LAND – Vopnafjarðarflugvöllur“"
    en: "Call out list §4.3: “NEYÐARSTIG – LAND – Vopnafjarðarflugvöllur”"
    each_level: yes
  airlift:
    is: Byrja að undirbúa loftbrú fyrir helming farþega, eða sæta sé fjöldinn óþekktur, uns SST tekur við
    en: Start preparing an airlift for half the passengers, or half the seats if the number is unknown, until SST takes over
    if_applicable: yes
    section: 5.11
    uncertain:
      is: Í §5.11 segir ekki á hvaða stigum loftbrú er undirbúin. Verkið er haft á neyðarstigi.
      en: §5.11 does not say at which levels the airlift is prepared. The duty is placed at Emergency.
  call-sea:
    is: "Boða eftir lista §4.4: „NEYÐARSTIG – SJÓR – Vopnafjarðarflugvöllur“"
    en: "Call out list §4.4: “NEYÐARSTIG – SJÓR – Vopnafjarðarflugvöllur”"
    each_level: yes
  inform-resources:
    is: Miðla upplýsingum á Blár 7-0 til bjarga sem eru á leiðinni
    en: Pass information on Blár 7-0 to resources on their way
    section: 4.0
    each_level: yes
  stand-down:
    is: Afboða strax þær bjargir sem ekki er þörf fyrir, þegar um það er beðið
    en: Stand down resources that are not needed as soon as you are asked to
    if_applicable: yes
    section: 3.0
    each_level: yes
    conflict:
      is: Í §3.0 mega fjórir aðilar biðja um afboðun, en 5. liður þar nefnir aðeins lögregluna og SST. Í §4.0 er það flugturninn, eftir samráð við VST eða AST.
      en: §3.0 lets four bodies ask for a stand-down, but its item 5 names only the police and SST. In §4.0 the tower does it, after consulting VST or AST.

lists:
  - levels: [uncertainty]
    do: [call-uncertainty, patch, inform-resources]
  - levels: [alert]
    do: [call-alert, patch, inform-resources, staff-sst]
  - levels: [emergency]
    do: [call-emergency, patch, airlift, inform-resources, staff-sst]
  - levels: [emergency-sea]
    do: [call-sea, patch, airlift, inform-resources, staff-sst]
  - do: [stand-down]
