name:
  is: Landspítali, bráðamóttaka (LSH)
  en: Landspítali emergency department (LSH)
section: 8.1.15
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 1-0
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-5
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-0
    condition:
      is: greiningarsveit á leið á MÓT
      en: the medical team on its way to MÓT
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-2
    condition:
      is: greiningarsveit á SSS
      en: the medical team at SSS
takes_up: [sss, sly]

duties:
  team-standby:
    is: Hafa greiningarsveit tilbúna á bráðamóttöku til að fara með lögreglu á MÓT
    en: Have the medical team ready in the emergency department to go to MÓT with the police
  radio-sst:
    is: Ná sambandi við SST á Blár 1-0
    en: Make contact with SST on Blár 1-0
  green-chapter:
    is: Fylgja græna kaflanum í hópslysaáætlun LSH
    en: Follow the green chapter of the LSH major incident plan
  monitor:
    is: Fylgjast með gangi mála
    en: Follow events
  prepare-five:
    is: Undirbúa komu allt að fimm þolenda
    en: Prepare to receive up to five casualties
  team-to-scene:
    is: Senda greiningarsveit með lögreglu höfuðborgarsvæðisins um MÓT á SLY eða SSS
    en: Send the medical team with the capital area police via MÓT to SLY or SSS
  orders-sst:
    is: Fá nánari fyrirmæli hjá SST
    en: Get further orders from SST
    each_level: yes
  report-arrival:
    is: Láta flutningastjóra vita af komu á MÓT
    en: Tell the transport chief of your arrival at MÓT
  orders-chief:
    is: Fá fyrirmæli hjá aðhlynningarstjóra þegar komið er á staðinn
    en: Get orders from the medical care chief on arrival
    who: [lsh-team-leader]
  hospital-plan:
    is: Fylgja hópslysaáætlun LSH á viðeigandi viðbragðsstigi
    en: Follow the LSH major incident plan at the relevant response level
    each_level: yes
  second-team-822:
    is: Kalla út greiningarsveit 2 og senda hana í lögreglubíl um MÓT á SSS í byggingu 822
    en: Call out medical team 2 and send it by police car via MÓT to SSS in building 822
    conflict:
      is: SSS er í byggingu 822 samkvæmt §2.5 og §8.1.15, en í byggingu 20d samkvæmt §6.5.
      en: SSS is in building 822 according to §2.5 and §8.1.15, but in building 20d according to §6.5.
  second-team:
    is: Kalla út greiningarsveit 2 og senda hana í lögreglubíl um MÓT á SSS
    en: Call out medical team 2 and send it by police car via MÓT to SSS
  radio-sss:
    is: Nota Blár 2-5 milli sjúkrahúsa og SSS
    en: Use Blár 2-5 between the hospitals and SSS

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [green-chapter, team-standby, radio-sst]
  - levels: [emergency]
    scopes: [green]
    do: [monitor, prepare-five]
    uncertain:
      is: Fyrirsögnina vantar í §8.1.15. Listinn er talinn eiga við grænt neyðarstig, eins og sami texti við slys á sjó.
      en: The heading in §8.1.15 is missing. The list is taken as green Emergency, like the same text for a crash at sea.
  - levels: [emergency-sea]
    scopes: [green]
    do: [monitor, prepare-five]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [hospital-plan, team-to-scene, orders-sst, second-team-822, report-arrival, orders-chief, radio-sss]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [hospital-plan, team-to-scene, second-team, report-arrival, orders-chief, radio-sss]
