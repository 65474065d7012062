name:
  is: Heilsugæsla Norðurlands á Akureyri (HSN)
  en: Akureyri health centre (HSN)
section: 8.13
takes_up: [sly, ast]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  plan-standby:
    is: Setja áætlun HSN í viðbragðsstöðu
    en: Put HSN's response plan on standby
    each_level: yes
  doctor-to-mot:
    is: Hafa vaktlækni til taks á MÓT
    en: Put the duty doctor on standby at MÓT
  activate-plan:
    is: Virkja viðbragðsáætlun HSN
    en: Activate HSN's response plan
    each_level: yes
  doctor-to-site:
    is: Senda vaktlækni á slysstað til að stýra bráðaflokkun
    en: Send the duty doctor to the crash site to take charge of triage
  doctor-to-landing:
    is: Senda vaktlækni þangað sem björgunarbátar lenda til að stýra bráðaflokkun
    en: Send the duty doctor to where the rescue boats land to take charge of triage
  examine-green:
    is: Taka á móti grænum á göngudeild BMT á SAk og skoða þá fyrir flutning í FHS
    en: Receive green casualties at SAk's BMT outpatient clinic and examine them before they go to FHS
  report-in:
    is: Tilkynna sig á Blár 6-0 á leið á vettvang
    en: Report in on Blár 6-0 on the way to the scene
    section: 9.1
    who: [duty-doctor]
  doctor-report:
    is: Gefa sig fram við björgunarstjóra á slysstað
    en: Report to the rescue chief at the crash site
    section: 6.3
    who: [duty-doctor]

lists:
  - levels: [emergency-sea]
    note:
      is: Listinn er annar en á neyðarstigi á landi.
      en: The list differs from the one for Emergency on land.
    uncertain:
      is: Á neyðarstigi á landi er viðbragðsáætlun HSN virkjuð, en það vantar við slys á sjó. Það gæti hafa fallið niður.
      en: At Emergency on land HSN's response plan is activated, but at sea that is absent. This may have been dropped by mistake.
  - levels: [uncertainty]
    do: [member-ast, review]
  - levels: [alert]
    do: [member-ast, plan-standby, doctor-to-mot, report-in]
  - levels: [emergency]
    do: [member-ast, activate-plan, doctor-to-site, report-in, doctor-report]
  - levels: [emergency-sea]
    do: [member-ast, doctor-to-landing, report-in]
  - levels: [emergency, emergency-sea]
    do: [examine-green]
    note:
      is: Læknir skoðar þá sem teljast grænir eftir áverkamat og geta gengið. RKÍ fer með þeim alla leið frá SSS til FHS og AST leggur til farartæki.
      en: A doctor examines those who are green after assessment and can walk. RKÍ goes with them all the way from SSS to FHS, and AST provides the vehicles.
