name:
  is: Lögregla höfuðborgarsvæðisins
  en: Capital area police
section: 8.9
talk_group: Av-Þjón_1
talk_groups:
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: Þjónusta_1
    condition:
      is: fyrir umferðarstjórn milli flugvallarins og Reykjavíkur
      en: for traffic control between the airport and Reykjavík
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief
takes_up: [outer-waiting-areas]

duties:
  van-standby:
    is: Láta stóran lögreglubíl bíða greiningarsveitar við bráðamóttöku LSH í Fossvogi
    en: Have a large police vehicle wait for the triage team at the LSH emergency department, Fossvogur
  radio-service:
    is: Vera í sambandi við SST á Av-Þjón_1
    en: Keep contact with SST on Av-Þjón_1
  outer-area:
    is: Láta 2 lögreglumenn opna ytra biðsvæði á bílastæði álversins í Straumsvík
    en: Have 2 officers open the outer waiting area in the Straumsvík smelter car park
  gather:
    is: Vísa öllum sjúkra- og björgunarbílum höfuðborgarsvæðisins í Straumsvík
    en: Direct all capital area ambulances and rescue vehicles to Straumsvík
  lead-convoy:
    is: Aka fremst á lögreglubíl og ráða hraðanum, verði af útkalli
    en: If they are sent on, lead in a police car and set the speed
    if_applicable: yes
  plan-traffic:
    is: Undirbúa umferðarstjórn á leið viðbragðsaðila eftir verklagi um fylgd í neyðarakstri
    en: Plan traffic control on the responders' route, by the emergency escort procedure
  carry-team:
    is: Sækja greiningarsveit á bráðadeild LSH í Fossvogi og aka henni á MÓT
    en: Collect the triage team from the LSH emergency department, Fossvogur, and drive it to MÓT
  start-traffic:
    is: Hefja umferðarstjórn á leið viðbragðsaðila eftir verklagi um fylgd í neyðarakstri
    en: Start traffic control on the responders' route, by the emergency escort procedure

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [van-standby, radio-service, outer-area, gather, plan-traffic, lead-convoy]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [carry-team, outer-area]
    note:
      is: Greiningarsveitin fær frekari fyrirmæli á MÓT á flugvellinum.
      en: The triage team gets further orders at MÓT at the airport.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [gather]
    conflict:
      is: Í §8.16 fara sjúkrabílar SHS á MÓT á neyðarstigi en í §8.9 er öllum sjúkrabílum af höfuðborgarsvæðinu vísað í Straumsvík.
      en: At Emergency, §8.16 sends the SHS ambulances to MÓT, but §8.9 directs every capital area ambulance to Straumsvík.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [start-traffic]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [carry-team, outer-area, gather, start-traffic]
