name:
  is: Landhelgisgæslan (LHG)
  en: Icelandic Coast Guard (LHG)
section: 8.21
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við báta
      en: with boats
takes_up: [at-sea, sst, media]

duties:
  check-aircraft:
    is: Athuga hvort þyrlur og flugvél eru til taks
    en: Check the status of the helicopters and the aeroplane
  check-ships:
    is: Athuga stöðuna á varðskipunum
    en: Check the status of the patrol vessels
  standby:
    is: Vera til taks
    en: Stand by
  helicopters:
    is: Ráðgast við SST og senda þyrlur á slysstað
    en: Consult SST and send helicopters to the crash site
  aeroplane:
    is: Ráðgast við SST og senda flugvél á slysstað
    en: Consult SST and send the aeroplane to the crash site
  ships:
    is: Ráðgast við SST og stefna varðskipum í grennd á slysstað eða annað
    en: Consult SST and direct nearby patrol vessels to the crash site or elsewhere
    if_applicable: yes
  lead-search:
    is: Stjórna leit og björgun utan hafnarsvæðis frá SST
    en: Direct search and rescue outside the harbour area from SST
    section: 7.5
  name-osc:
    is: Tilnefna vettvangsstjóra á sjó (OSC)
    en: Name the on-scene coordinator at sea (OSC)
    conflict:
      is: Stjórnandi á slysstað á sjó situr uns AST ákveður annað samkvæmt §7.5.1.4, en §7.5 og §7.9 fela LHG (JRCC) þá ákvörðun.
      en: The commander at a crash site at sea serves until AST decides otherwise according to §7.5.1.4, but §7.5 and §7.9 give that decision to LHG (JRCC).
    section: 7.5
  direct-boats:
    is: Gefa bátum sem nálgast slysstað fyrirmæli
    en: Give orders to boats as they near the crash site
    section: 7.8
  members:
    is: Senda fulltrúa í AST og í VST í landi, ef hægt er
    en: Send members to AST and to VST ashore, if possible
    section: 7.5.1.2, 7.5.1.3
    if_applicable: yes

lists:
  - levels: [alert]
    do: [check-aircraft, check-ships, standby]
  - levels: [emergency, emergency-sea]
    do: [helicopters, aeroplane, ships]
  - levels: [emergency-sea]
    do: [name-osc, lead-search, direct-boats, members]
