name:
  is: Fjarskiptamiðstöð ríkislögreglustjóra (FMR)
  en: National police communications centre (FMR)
section: 8.1.9
talk_groups:
  - use: Neyðboð
    condition:
      is: hlustun á boð flugturns
      en: listening for the tower's alarm
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: SST-Blár
    condition:
      is: við AST og SST
      en: with AST and SST
  - levels: [alert, emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: við ytra biðsvæðið
      en: with the outer waiting area
takes_up: [outer-waiting-areas]

duties:
  monitor:
    is: Fylgjast með gangi mála
    en: Follow events
  vehicle-standby:
    is: Sjá til þess að lögreglubíll bíði við bráðadeild LSH í Fossvogi, tilbúinn að aka greiningarsveit á MÓT
    en: See that a police car waits at the LSH emergency department in Fossvogur, ready to take the medical team to MÓT
  confirm-alert:
    is: Staðfesta að lögregla umdæmanna viti af hættustigi og sé viðbúin eftir neyðaráætlun
    en: Confirm that the police districts concerned know of the Alert and are prepared as their emergency plan requires
    each_level: yes
  call-id:
    is: Kalla út kennslanefnd
    en: Call out the identification commission
    each_level: yes
  radio:
    is: Ná sambandi við AST og SST á SST-Blár
    en: Make contact with AST and SST on SST-Blár
  traffic-group:
    is: Tilkynna talhóp fyrir umferðarstjórn frá flugvellinum til Reykjavíkur
    en: Announce the talk group for traffic control from the airport to Reykjavík
  routine:
    is: Vinna venjubundin verk FMR fyrir slys af þessari stærð
    en: Do FMR's usual work for an accident of this size
    each_level: yes
  carry-team:
    is: Sjá til þess að lögreglubíll aki greiningarsveit frá bráðadeild LSH í Fossvogi á MÓT á flugvellinum eða staðinn sem boðunin nefnir
    en: See that a police car takes the medical team from the LSH emergency department in Fossvogur to MÓT at the airport or the place in the call-out
  confirm-emergency:
    is: Staðfesta að lögregla umdæmanna viti af neyðarstigi og sé viðbúin eftir neyðaráætlun
    en: Confirm that the police districts concerned know of the Emergency and are prepared as their emergency plan requires
    each_level: yes
  inform-resources:
    is: Miðla upplýsingum á Blár 2-0 til bjarga sem eru á leiðinni
    en: Pass information on Blár 2-0 to resources on their way
    section: 4, 9.1
    each_level: yes
  mot-car:
    is: Senda næsta lögreglubíl til að taka á móti björgum og skrá þær, færi AST MÓT
    en: Send the nearest police car to receive and log resources, if AST moves MÓT
    if_applicable: yes
    section: 6.1

lists:
  - levels: [uncertainty]
    do: [monitor, inform-resources]
    uncertain:
      is: Fyrirsagnirnar vantar í §8.1.9. Stig og umfang eru ráðin af röð listanna og orðalagi þeirra.
      en: The headings in §8.1.9 are missing. The level and scope are inferred from the order and wording of the lists.
  - levels: [alert]
    scopes: [green]
    do: [monitor, inform-resources]
    uncertain:
      is: Fyrirsagnirnar vantar í §8.1.9. Stig og umfang eru ráðin af röð listanna og orðalagi þeirra.
      en: The headings in §8.1.9 are missing. The level and scope are inferred from the order and wording of the lists.
  - levels: [alert]
    scopes: [yellow]
    do: [confirm-alert, vehicle-standby, call-id, radio, traffic-group, inform-resources]
    uncertain:
      is: Fyrirsagnirnar vantar í §8.1.9. Stig og umfang eru ráðin af röð listanna og orðalagi þeirra.
      en: The headings in §8.1.9 are missing. The level and scope are inferred from the order and wording of the lists.
    conflict:
      is: FMR boðar kennslanefnd samkvæmt §8.1.9, en á gulu hættustigi er hún hvorki á lista §4.2.2 né með skyldur í §8.1.23.
      en: §8.1.9 has FMR call the identification commission, but at yellow Alert it is not on the list in §4.2.2 and has no duties in §8.1.23.
  - levels: [alert]
    scopes: [red]
    do: [confirm-alert, vehicle-standby, call-id, radio, traffic-group, inform-resources]
    uncertain:
      is: Fyrirsagnirnar vantar í §8.1.9. Stig og umfang eru ráðin af röð listanna og orðalagi þeirra.
      en: The headings in §8.1.9 are missing. The level and scope are inferred from the order and wording of the lists.
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [routine, inform-resources, mot-car]
    uncertain:
      is: Litina vantar í fyrirsagnir §8.1.9. Styttri listinn er talinn eiga við grænt og sá lengri við gult og rautt.
      en: The headings in §8.1.9 have lost their colours. The shorter list is taken as green, and the longer as yellow and red.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [carry-team, confirm-emergency, call-id, radio, traffic-group, inform-resources, mot-car]
    uncertain:
      is: Litina vantar í fyrirsagnir §8.1.9. Styttri listinn er talinn eiga við grænt og sá lengri við gult og rautt.
      en: The headings in §8.1.9 have lost their colours. The shorter list is taken as green, and the longer as yellow and red.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    note:
      is: Fáið staðfest hvar MÓT er.
      en: Confirm where MÓT is.
    conflict:
      is: Við slys á sjó er MÓT valinn hverju sinni samkvæmt §6.1 og §7.7, en §8.1.8, §8.1.9, §8.1.20 og §8.1.21 stefna björgum á MÓT á flugvellinum.
      en: For a crash at sea §6.1 and §7.7 have MÓT chosen at the time, but §8.1.8, §8.1.9, §8.1.20 and §8.1.21 send resources to MÓT at the airport.
