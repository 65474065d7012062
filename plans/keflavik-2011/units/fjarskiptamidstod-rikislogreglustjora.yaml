name:
  is: Fjarskiptamiðstöð ríkislögreglustjóra
  en: National police communications centre
section: 8.11
talk_groups:
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: Av_uppk_1
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: Þjónusta_1
    condition:
      is: fyrir umferðarstjórn milli flugvallarins og Reykjavíkur
      en: for traffic control between the airport and Reykjavík
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: Av_4
    condition:
      is: í samskiptum við bjargir á leiðinni
      en: with resources on their way
  - use: FMK-NEYÐBOÐ
    condition:
      is: til að hlusta á boðun turnsins
      en: to listen to the tower's call-out
takes_up: [outer-waiting-areas]

duties:
  monitor:
    is: Vakta stöðuna
    en: Watch developments
  car-standby:
    is: Sjá til þess að lögreglubíll bíði við bráðadeild LSH í Fossvogi, klár að aka greiningarsveit á MÓT
    en: See that a police car waits at the LSH emergency department, Fossvogur, ready to take the triage team to MÓT
  akranes-standby:
    is: Sjá til þess að Akraneslögreglan bíði við sjúkrahúsið þar, klár að aka greiningarsveit á MÓT
    en: See that Akranes police wait at their hospital, ready to take the triage team to MÓT
    conflict:
      is: Lögreglan á Akranesi hefur aðeins hlutverk á rauðu (§4.2, §8.10) en þessi liður er ekki bundinn við rautt.
      en: Akranes police have a role only at red (§4.2, §8.10), but this item is not limited to red.
  confirm-alert:
    is: Staðfesta að lögregla umdæmanna viti af hættustigi og sé viðbúin samkvæmt áætlun
    en: Confirm that the districts' police know of the Alert and are prepared as planned
    each_level: yes
  call-id:
    is: Kalla út kennslanefnd
    en: Call out the identification commission
    each_level: yes
  radio-command:
    is: Ná sambandi við AST og SST á Av_uppk_1
    en: Reach AST and SST on Av_uppk_1
  radio-traffic:
    is: Nota Þjónusta_1 fyrir umferðarstjórn milli flugvallarins og Reykjavíkur
    en: Use Þjónusta_1 for traffic control between the airport and Reykjavík
  hand-over-radio:
    is: Færa svo samskipti AST og SST á Av_uppk_1
    en: Then move traffic between AST and SST to Av_uppk_1
  routine:
    is: Vinna hefðbundin verk FMR fyrir slys af þessari stærð
    en: Do FMR's usual work for an accident of this size
  car-to-mot:
    is: Sjá til þess að lögreglubíll aki greiningarsveit frá bráðadeild LSH í Fossvogi á MÓT eða annan boðaðan stað
    en: See that a police car takes the triage team from the LSH emergency department, Fossvogur, to MÓT or the place in the call-out
  akranes-go:
    is: Sjá til þess að Akraneslögreglan mæti við sjúkrahúsið þar
    en: See that Akranes police go to their hospital
  confirm-emergency:
    is: Staðfesta að lögregla umdæmanna viti af neyðarstigi og sé viðbúin samkvæmt áætlun
    en: Confirm that the districts' police know of the Emergency and are prepared as planned
    each_level: yes
  ensure-call-out:
    is: Tryggja með 112 að boðin fari út með SMS og Boða
    en: With 112, see that the call-out goes out by SMS and Boði
    section: 4.0
    each_level: yes
  inform-en-route:
    is: Miðla upplýsingum á Av_4 til bjarga sem eru á leiðinni, ásamt 112
    en: With 112, brief resources on Av_4 while they are on their way
    section: 4.0
    each_level: yes
  log-resources:
    is: 'Skrá bjargir á MÓT með lögreglu: tegund, stærð og kallmerki'
    en: With the police, log each unit's type, size and call sign at MÓT
    section: 6.1
  outer-area:
    is: Segja lögreglu á ytra biðsvæði fyrir verkum
    en: Give the police at the outer waiting area their orders
    section: 6.3
    each_level: yes
  car-to-other-mot:
    is: Senda næsta lögreglubíl til að taka á móti björgum og skrá þær, velji AST annað MÓT
    en: If AST chooses another MÓT, send the nearest police car to receive and log resources there
    section: 6.1
    if_applicable: yes

lists:
  - do: [ensure-call-out, inform-en-route]
  - levels: [uncertainty]
    do: [monitor]
  - levels: [alert]
    scopes: [green]
    do: [monitor]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [car-standby, akranes-standby, confirm-alert, call-id, radio-command, radio-traffic, hand-over-radio]
    uncertain:
      is: Liti vantar í fyrirsögnina. Gult er talið með, enda fer lögreglubíll þá að LSH (§8.9), en kennslanefnd er aðeins boðuð á rauðu í §4.2.
      en: The heading has no colours. Yellow is included because a police car then goes to LSH (§8.9), but §4.2 calls the identification commission only at red.
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [routine]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [car-to-mot]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency, emergency-sea]
    scopes: [red]
    do: [akranes-go]
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [call-id, confirm-emergency, radio-command]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [radio-traffic, hand-over-radio]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [radio-traffic]
    uncertain:
      is: Númerið vantar aftan á heiti talhópsins. Gert er ráð fyrir Þjónusta_1 eins og á hinum stigunum.
      en: The talk group's number is missing. Þjónusta_1 is assumed, as at the other levels.
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    do: [outer-area]
  - levels: [emergency]
    do: [car-to-other-mot]
  - levels: [alert, emergency, emergency-sea]
    do: [log-resources]
