name:
  is: Landhelgisgæslan (LHG)
  en: Icelandic Coast Guard (LHG)
section: 8.25
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við báta
      en: with boats
takes_up: [at-sea, vst]

duties:
  check-aircraft:
    is: Athuga hvort þyrlur og flugvél eru tiltækar
    en: Check whether the helicopters and the aeroplane are available
  standby:
    is: Bíða í viðbragðsstöðu
    en: Stand by
  helicopters:
    is: Senda þyrlur á slysstað í samráði við SST
    en: Send helicopters to the crash site in consultation with SST
  aeroplane:
    is: Senda flugvél á slysstað í samráði við SST
    en: Send the aeroplane to the crash site in consultation with SST
  name-commander:
    is: Tilnefna strax stjórnanda á slysstað (OSC), sem stýrir uns AST ákveður annað
    en: Name a commander at the crash site (OSC) at once, to lead until AST decides otherwise
    if_applicable: yes
    section: 7.5.4
  brief-boats:
    is: Segja bátum á leiðinni hvar slysið varð og hve stórt það er, í samráði við turninn
    en: Give boats on their way the position and scale of the crash, in consultation with the tower
    section: 7.9
    who: [vss]
    uncertain:
      is: VSS á enga síðu í 8. kafla. Verkið er haft hjá LHG, sem bátarnir tilkynna sig til.
      en: VSS has no page in chapter 8. The duty is placed with LHG, to which the boats report.
  direct-boats:
    is: Gefa bátum fyrirmæli þegar þeir nálgast slysstað
    en: Give boats their orders as they near the crash site
    section: 7.9
  member-to-vst:
    is: Senda fulltrúa í VST í landi ef kostur er
    en: Send a member to VST ashore if possible
    if_applicable: yes
    section: 7.5.3

lists:
  - levels: [alert]
    do: [check-aircraft, standby]
  - levels: [emergency]
    do: [helicopters, aeroplane]
  - levels: [emergency-sea]
    do: [name-commander, helicopters, aeroplane, brief-boats, direct-boats, member-to-vst]
