name:
  is: Flugvallarþjónusta (björgunar- og slökkviþjónusta)
  en: Airport services (rescue and fire service)
section: 8.1.10
talk_groups:
  - use: Neyðboð
    condition:
      is: boð frá flugturni
      en: the tower's alarm
  - levels: [emergency]
    use: Blár 2-1
    condition:
      is: á SLY, undir björgunarstjóra
      en: at SLY, under the rescue chief
  - levels: [emergency]
    use: VST-2
    condition:
      is: björgunarstjóri við VST
      en: the rescue chief with VST
takes_up: [rescue-chief, sly, vst, ast]

duties:
  engines-standby:
    is: Stilla slökkvibílum upp við flugbraut eftir verklagsreglum
    en: Position fire engines by the runway as procedures require
  listen:
    is: Hlusta á Blár 2-0
    en: Listen on Blár 2-0
  updates:
    is: Segja frá gangi mála á Blár 2-0
    en: Pass on developments on Blár 2-0
    each_level: yes
  radio:
    is: Opna samband á Blár 2-0
    en: Open contact on Blár 2-0
  to-ast:
    is: Senda fulltrúa í AST
    en: Send a representative to AST
  ready:
    is: Búast til björgunar og slökkvistarfs ef vélin brotlendir
    en: Get ready for rescue and firefighting in case of a crash
  command-vehicle:
    is: Aka vettvangsstjórabílnum og fulltrúa Isavia í VST að neyðarhliði 19 við MÓT
    en: Drive the command vehicle and Isavia's VST member to emergency gate 19 by MÓT
  check-equipment:
    is: Fara yfir björgunarbúnað og farartæki og gera allt klárt til flutnings
    en: Check rescue equipment and vehicles and make them ready to move
  check-routes:
    is: Meta akstursleiðir út frá færð, aðflugi og brautinni sem á að nota
    en: Assess driving routes for road conditions, the approach and the runway in use
  buses:
    is: Hafa rútur til taks
    en: Put buses on standby
  engines-to-site:
    is: Halda strax á slysstað með slökkvibíla og önnur tæki
    en: Go straight to the crash site with fire engines and other equipment
  rescue-chief:
    is: Vinna verk björgunarstjóra
    en: Carry out the rescue chief's tasks
    steps:
      site-safety:
        is: Gera slysstað öruggan
        en: Make the crash site safe
      radio-vst:
        is: Halda sambandi við VST
        en: Keep radio contact with VST
      lead-rescue:
        is: Stýra slökkvistarfi og björgun úr flakinu
        en: Direct firefighting and rescue from the wreck
      report-resources:
        is: Segja vettvangsstjóra hve margt fólk og hve mörg tæki eru á staðnum
        en: Tell the on-scene commander how many responders and vehicles are on site
        each_level: yes
      report-casualties:
        is: Gefa vettvangsstjóra fyrstu tölur um óslasaða, slasaða og látna
        en: Give the on-scene commander first figures for uninjured, injured and dead
        each_level: yes
      report-done:
        is: Láta vettvangsstjóra vita þegar leit og björgun er lokið
        en: Tell the on-scene commander when search and rescue is complete
  call-resources:
    is: Biðja um þær bjargir sem vantar á SLY
    en: Ask for the resources needed at SLY
    each_level: yes
  standby:
    is: Vera í viðbragðsstöðu þar til JRCC – aðgerðastjórn gefur fyrirmæli
    en: Stand by until JRCC – AST gives orders
  follow-radio-plan:
    is: Fylgja fjarskiptaskipulaginu þegar það liggur fyrir
    en: Follow the radio plan once it is set up

lists:
  - levels: [uncertainty]
    do: [engines-standby, listen, updates]
  - levels: [alert]
    scopes: [green]
    do: [engines-standby, listen, updates]
  - levels: [alert]
    scopes: [yellow, red]
    do: [engines-standby, radio, ready, to-ast, command-vehicle, check-equipment, check-routes, buses]
  - levels: [emergency]
    do: [engines-to-site, rescue-chief, call-resources, command-vehicle, to-ast, buses]
    note:
      is: Fulltrúinn í VST sér um rúturnar.
      en: The representative in VST sees to the buses.
  - levels: [emergency-sea]
    do: [standby, listen, command-vehicle, to-ast, follow-radio-plan]
    note:
      is: Fulltrúi fer aðeins í AST hafi hún verið virkjuð.
      en: A representative goes to AST only if it has been activated.
