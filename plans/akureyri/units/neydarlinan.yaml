name:
  is: Neyðarlínan 112
  en: 112 emergency line
section: 8.3
runs_plan: yes
talk_group: FST-Boðun
talk_groups:
  - use: Blár 6-0
    condition:
      is: við þá sem eru á leið á vettvang
      en: with those on their way to the scene
takes_up: [sst]

duties:
  call-out-uncertainty:
    is: "Senda boðun eftir §4.1: „ÓVISSUSTIG – Akureyrarflugvöllur“"
    en: "Send the call-out of §4.1: “ÓVISSUSTIG – Akureyrarflugvöllur”"
    each_level: yes
  call-out-alert:
    is: "Senda boðun eftir §4.2: „HÆTTUSTIG – Akureyrarflugvöllur“"
    en: "Send the call-out of §4.2: “HÆTTUSTIG – Akureyrarflugvöllur”"
    each_level: yes
  call-out-emergency:
    is: "Senda boðun eftir §4.3: „NEYÐARSTIG – Akureyrarflugvöllur“"
    en: "Send the call-out of §4.3: “NEYÐARSTIG – Akureyrarflugvöllur”"
    each_level: yes
  call-out-sea:
    is: "Senda boðun eftir §4.4: „NEYÐARSTIG – SJÓR – Akureyrarflugvöllur“"
    en: "Send the call-out of §4.4: “NEYÐARSTIG – SJÓR – Akureyrarflugvöllur”"
    each_level: yes
  desk:
    is: Manna borð 112 í SST
    en: Staff the 112 desk in SST
  airlift:
    is: Byrja strax að undirbúa loftbrú fyrir helming farþega, eða sæta sé fjöldinn óþekktur
    en: Start preparing an airlift at once for half the passengers, or half the seats if the number is unknown
    if_applicable: yes
    section: 5.11
    uncertain:
      is: §5.11 nefnir ekkert stig. Verkið er sýnt á neyðarstigi, en SST er líka mönnuð á hættustigi.
      en: §5.11 names no level. The duty is shown at Emergency, but SST is also staffed at Alert.
  ensure-call-out:
    is: Ganga úr skugga um að boðun hafi farið út
    en: Make sure that the call-out has gone out
    section: 4
    each_level: yes
  brief-resources:
    is: Upplýsa bjargir á leið á vettvang á Blár 6-0
    en: Brief resources on their way to the scene on Blár 6-0
    section: 4, 9.1
    each_level: yes
  stand-down:
    is: Senda afboðun þegar AST tilkynnir hana
    en: Send the stand-down when AST gives it
    section: 3.6
  level-change:
    is: Senda boð um breytt stig þegar AST tilkynnir það
    en: Send notice of a change of level when AST gives it
    section: 3.6
    if_applicable: yes
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [call-out-uncertainty, ensure-call-out, brief-resources]
  - levels: [alert]
    do: [call-out-alert, ensure-call-out, brief-resources, desk]
  - levels: [emergency]
    do: [call-out-emergency, ensure-call-out, brief-resources, airlift, desk]
  - levels: [emergency-sea]
    do: [call-out-sea, ensure-call-out, brief-resources, airlift, desk]
  - do: [level-change, stand-down]
