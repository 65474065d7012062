name:
  is: Söfnunarsvæði látinna (SSL)
  en: Collection area for the dead (SSL)
section: 6.6
talk_group: Blár 2-3
talk_groups:
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
post: SSL
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Suðurnesjum, kennslanefnd og LHG-KEF
  en: Suðurnes police, the identification commission and LHG-KEF
land:
  is: Skýli 831
  en: Hangar 831
sea:
  is: Þar sem vettvangsstjóri ákveður með gæslustjóra; §7.7 felur AST eða VST valið
  en: Where the on-scene commander decides with the security chief; §7.7 leaves it to AST or VST

duties:
  set-up:
    is: Koma svæðinu upp og gæta þess
    en: Set up and guard the area
    who: [police, lhg-kef]
    conflict:
      is: Skýli 831 er SSL samkvæmt §2.5 og §6.6, en §6.5 sendir einnig lítið slasaða þangað.
      en: Hangar 831 is SSL according to §2.5 and §6.6, but §6.5 also sends the slightly injured there.
  identify:
    is: Staðfesta hverjir hinir látnu eru
    en: Identify the dead
    who: [id-commission]
  record:
    is: Skrá og skrifa skýrslur
    en: Keep records and write reports
    who: [police, id-commission]
  workspace:
    is: Útvega kennslanefnd og rannsakendum aðstöðu
    en: Provide workspace for the commission and investigators
    who: [police]
  pronounce:
    is: Staðfesta andlát
    en: Pronounce death
    who: [hss-doctor]

lists:
  - do: [set-up, workspace, pronounce, record, identify]
