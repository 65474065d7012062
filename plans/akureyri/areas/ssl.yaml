name:
  is: Söfnunarsvæði látinna (SSL)
  en: Collection area for the dead (SSL)
section: 6.5
talk_groups:
  - use: Blár 6-3
    condition:
      is: talhópur gæslustjóra, ef fjarskiptum er skipt upp
      en: the security chief's group, if radio traffic is split
post: SSL
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögregla og fleiri
  en: Police and others
land:
  is: Sandgeymsla flugvallarins
  en: The airport's sand store
sea:
  is: Sandgeymsla flugvallarins (§6.5), eða þar sem AST ákveður (§7.8)
  en: The airport's sand store (§6.5), or where AST decides (§7.8)

duties:
  receive:
    is: Taka við látnum og líkamsleifum
    en: Receive the dead and human remains
  identify:
    is: Bera kennsl á hina látnu
    en: Identify the dead
  record:
    is: Skrá látna og líkamshluta
    en: Record the dead and body parts
  reports:
    is: Skrifa skýrslur
    en: Write the reports

lists:
  - levels: [emergency-sea]
    note:
      is: Fáið staðsetningu SSL staðfesta hjá AST.
      en: Confirm the location of SSL with AST.
    conflict:
      is: Við slys á sjó er SSL í sandgeymslunni samkvæmt §6.5, en §7.8 felur AST valið.
      en: For a crash at sea SSL is in the sand store according to §6.5, but §7.8 leaves the choice to AST.
  - do: [receive, record, identify, reports]
