name:
  is: Lögreglan á höfuðborgarsvæðinu
  en: Capital area police
section: 8.1.8
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 1-0
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: á leið í Straumsvík eða á biðsvæðinu þar
      en: heading for Straumsvík or waiting there
takes_up: [outer-waiting-areas]

duties:
  vehicle-standby:
    is: Láta stóran lögreglubíl bíða greiningarsveitar við bráðamóttöku LSH í Fossvogi
    en: Have a large police vehicle wait for the medical team at the LSH emergency department in Fossvogur
  radio-sst:
    is: Ná sambandi við SST á Blár 1-0
    en: Make contact with SST on Blár 1-0
  outer-waiting-area:
    is: Láta tvo lögreglumenn opna ytra biðsvæði á bílastæði álversins í Straumsvík
    en: Have two officers open the outer waiting area in the Straumsvík smelter car park
  direct-vehicles:
    is: Vísa öllum björgunar- og sjúkrabílum höfuðborgarsvæðisins í Straumsvík
    en: Direct all rescue vehicles and ambulances from the capital area to Straumsvík
  lead-convoy:
    is: Leiða bílalestina frá Straumsvík á lögreglubíl og ráða hraðanum, komi til neyðarstigs
    en: Lead the convoy from Straumsvík in a police car and set its speed, if it comes to Emergency
    if_applicable: yes
  plan-traffic:
    is: Undirbúa umferðarstjórn á leið viðbragðsaðila eftir verklagi um fylgd í neyðarakstri
    en: Plan traffic control on the responders' route, using the emergency escort procedure
  carry-team:
    is: Sækja greiningarsveit á bráðadeild LSH í Fossvogi og aka henni á MÓT á flugvellinum, þar sem hún fær fyrirmæli
    en: Collect the medical team from the LSH emergency department in Fossvogur and drive it to MÓT at the airport for orders
  assist-sss:
    is: Aðstoða á SSS eða þar sem VST ákveður
    en: Help at SSS or wherever VST directs
    who: [team-drivers]
  start-traffic:
    is: Hefja umferðarstjórn á leið viðbragðsaðila eftir verklagi um fylgd í neyðarakstri
    en: Start traffic control on the responders' route, using the emergency escort procedure
  guard-hospitals:
    is: Gæta sjúkrahúsa höfuðborgarsvæðisins eins og AST þess mælir fyrir
    en: Guard the capital's hospitals as the capital area AST directs
  casualty-details:
    is: Hjálpa til við að afla upplýsinga um þolendur á sjúkrahúsum höfuðborgarsvæðisins
    en: Help gather information on casualties taken to the capital's hospitals

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [vehicle-standby, radio-sst, outer-waiting-area, direct-vehicles, plan-traffic, lead-convoy]
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [carry-team, start-traffic, lead-convoy, assist-sss, guard-hospitals, casualty-details]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    note:
      is: Fáið staðfest hvar MÓT er.
      en: Confirm where MÓT is.
    conflict:
      is: Við slys á sjó er MÓT valinn hverju sinni samkvæmt §6.1 og §7.7, en §8.1.8, §8.1.9, §8.1.20 og §8.1.21 stefna björgum á MÓT á flugvellinum.
      en: For a crash at sea §6.1 and §7.7 have MÓT chosen at the time, but §8.1.8, §8.1.9, §8.1.20 and §8.1.21 send resources to MÓT at the airport.
