name:
  is: Heilbrigðisstofnun Suðurnesja
  en: Suðurnes health centre and hospital
section: 8.17
talk_groups:
  - levels: [emergency, emergency-sea]
    use: Av_2
  - levels: [emergency, emergency-sea]
    use: Av_SN_2
    condition:
      is: fyrir aðhlynningarstjóra, í samskiptum við VST og hina verkþáttastjórana
      en: for the medical care chief, with VST and the other chiefs
  - levels: [emergency, emergency-sea]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief
takes_up: [medical-chief, sss, sly, ast]

duties:
  monitor:
    is: Vakta Av_4
    en: Follow events on Av_4
    who: [duty-doctor]
  rep-standby:
    is: Vera til taks og vakta stöðuna
    en: Stand by and watch developments
    who: [hss-representative]
  plan-standby:
    is: Lýsa yfir viðbragðsstöðu eftir hópslysaáætlun HSS
    en: Declare standby under the HSS major incident plan
    who: [duty-doctor-b]
    steps:
      tell-physician:
        is: Láta lyflækni á vakt vita
        en: Tell the physician on duty
        each_level: yes
      follow-radio:
        is: Vakta Av_4
        en: Follow events on Av_4
      team-standby:
        is: Hafa greiningarsveitina til taks á HSS
        en: Have the triage team stand by at HSS
        scopes: [yellow, red]
      call-in-team:
        is: Kalla inn þá liðsmenn greiningarsveitar sem eru ekki í húsi
        en: Call in triage team members who are off site
        each_level: yes
        scopes: [yellow, red]
      warn-chief:
        is: Láta aðhlynningarstjóra vita
        en: Tell the medical care chief
        each_level: yes
        scopes: [green]
      chief-standby:
        is: Láta aðhlynningarstjóra vita og biðja hann að vera til taks
        en: Tell the medical care chief to stand by
        each_level: yes
        scopes: [yellow, red]
      car-ready:
        is: Hafa læknabíl kláran til að aka greiningarsveit á MÓT, verði neyðarstig
        en: Have the doctor's car ready to take triage team members to MÓT if it becomes an Emergency
        scopes: [green]
      transport-ready:
        is: Semja við Björgunarsveitina Suðurnes um far á MÓT fyrir greiningarsveit og aðhlynningarstjóra, verði neyðarstig
        en: Arrange with Björgunarsveitin Suðurnes to take the triage team and medical care chief to MÓT if it becomes an Emergency
        scopes: [yellow, red]
  activate-plan:
    is: Setja hópslysaáætlun HSS í gang
    en: Activate the HSS major incident plan
    who: [duty-doctor-b]
    steps:
      team-size:
        is: Ákveða hve margir úr greiningarsveitinni fara
        en: Decide how many of the triage team go
        each_level: yes
        scopes: [green]
      tell-chief:
        is: Láta aðhlynningarstjóra vita og ákveða hvort hann fer á staðinn
        en: Tell the medical care chief and decide whether the chief goes to the scene
        each_level: yes
        scopes: [green]
      team-to-sly:
        is: Koma greiningarsveit strax á SLY um MÓT
        en: Get the triage team to SLY through MÓT at once
        levels: [emergency]
        scopes: [green]
      doctor-to-mot:
        is: Koma lækni strax á MÓT
        en: Get a doctor to MÓT at once
        levels: [emergency-sea]
        scopes: [green]
      drive-to-mot:
        is: Aka læknabílnum á MÓT með greiningarsveit, og aðhlynningarstjóra ef þarf
        en: Take the doctor's car to MÓT with the triage team, and the medical care chief if needed
        levels: [emergency]
        scopes: [green]
      drive-to-sly:
        is: Aka læknabílnum um MÓT á SLY með greiningarsveit, og aðhlynningarstjóra ef þarf
        en: Take the doctor's car through MÓT to SLY with the triage team, and the medical care chief if needed
        levels: [emergency-sea]
        scopes: [green]
      transport:
        is: Fá far með hjálp Björgunarsveitarinnar Suðurnes fyrir greiningarsveit og aðhlynningarstjóra um MÓT á SLY
        en: With Björgunarsveitin Suðurnes, get the triage team and medical care chief a vehicle through MÓT to SLY
        scopes: [yellow, red]
      team-to-sly-sss:
        is: Koma greiningarsveit strax á SLY og SSS um MÓT
        en: Get the triage team to SLY and SSS through MÓT at once
        levels: [emergency]
        scopes: [yellow, red]
      team-straight-to-sly:
        is: Koma greiningarsveit strax um MÓT beina leið á SLY
        en: Get the triage team through MÓT straight to SLY at once
        levels: [emergency-sea]
        scopes: [yellow, red]
      chief-to-sss:
        is: Fara strax um MÓT á SSS og samhæfa starfið þar
        en: Go at once through MÓT to SSS and coordinate the work there
        who: [chief-medical, deputy-medical]
        scopes: [yellow, red]
      report-mot:
        is: Tilkynna sig hjá flutningastjóra á Av_4
        en: Report in to the transport chief on Av_4
        section: 9
      report-rescue-chief:
        is: Tilkynna sig hjá björgunarstjóra
        en: Report to the rescue chief
        who: [triage-teams]
      assistants:
        is: Fá lagerstjóra og fjarskiptamann frá Björgunarsveitinni Suðurnes á SSS
        en: At SSS, get a stores manager and a radio operator from Björgunarsveitin Suðurnes
        who: [chief-medical]
        scopes: [yellow, red]
  rep-ast:
    is: Taka sæti í AST
    en: Join AST
    who: [hss-representative]
  radio-scene:
    is: Nota Av_SN_2 í samskiptum við VST og hina verkþáttastjórana
    en: Use Av_SN_2 with VST and the other chiefs
  radio-medical:
    is: Nota Av_2 í samskiptum við AST, SST og HSS
    en: Use Av_2 with AST, SST and HSS
  lead-triage:
    is: Taka við stjórn bráðaflokkunar á SLY og raða til flutnings á SSS
    en: Take over triage at SLY and set the order of transport to SSS
    section: 6.4
    who: [hss-triage-leader]
  lead-assessment:
    is: Stýra áverkamati, meðferð og forgangsröðun á SSS
    en: Direct injury assessment, treatment and priority at SSS
    section: 6.5
    who: [hss-triage-leader]

lists:
  - levels: [uncertainty]
    do: [monitor, rep-standby]
  - levels: [alert]
    do: [plan-standby, rep-ast]
  - levels: [emergency, emergency-sea]
    do: [activate-plan, rep-ast]
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [radio-scene, radio-medical]
    heading:
      is: Aðhlynningarstjóri eða stjórnandi greiningarsveitar
      en: Medical care chief or triage team leader
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [radio-scene, radio-medical]
    heading:
      is: Aðhlynningarstjóri
      en: Medical care chief
  - levels: [emergency, emergency-sea]
    do: [lead-triage, lead-assessment]
    heading:
      is: Á vettvangi
      en: At the scene
    conflict:
      is: Yfirmaður greiningarsveitar HSS á bæði að stýra bráðaflokkun á SLY (§6.4) og áverkamati á SSS (§6.5). Ekki kemur fram hvort gengur fyrir.
      en: The HSS triage team leader is to direct both triage at SLY (§6.4) and assessment at SSS (§6.5). The plan does not say which comes first.
