name:
  is: Aðgerðastjórn á Keflavíkurflugvelli (AST)
  en: District command for Keflavík airport (AST)
section: 8.1.4
talk_group: KEF-Crash
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: AST-2
    condition:
      is: við VST
      en: with VST
  - levels: [emergency, emergency-sea]
    use: AST-2
    condition:
      is: við VST
      en: with VST
  - levels: [alert]
    scopes: [yellow, red]
    use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - levels: [emergency, emergency-sea]
    use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first
runs_plan: yes
takes_up: [ast, media, ssa]

duties:
  monitor:
    is: Fylgjast með og vera viðbúin að opna stjórnstöð AST
    en: Follow events and be ready to open the AST centre
  tell-tower-if-present:
    is: Láta flugturn vita á KEF-Crash ef AST er komin til starfa
    en: Tell the tower on KEF-Crash if AST has assembled
    if_applicable: yes
  open-centre:
    is: Opna stjórnstöð AST strax
    en: Open the AST centre at once
  tell-tower-active:
    is: Segja flugturni á KEF-Crash að AST sé virk
    en: Tell the tower on KEF-Crash that AST is active
  command:
    is: Taka við samræmdri stjórn aðgerða (§5.2–5.3)
    en: Take coordinated command of the operation (§5.2–5.3)
  radio-vst:
    is: Ná sambandi við VST
    en: Make radio contact with VST
  radio-sst:
    is: Ná sambandi við SST á SST-Blár
    en: Make contact with SST on SST-Blár
  radio-tower:
    is: Ná sambandi við flugturn (JRCC, OACC, SST) á KEF-Crash
    en: Make contact with the tower (JRCC, OACC, SST) on KEF-Crash
  channel-16:
    is: Nota VHF rás 16 í fyrstu fyrir önnur fjarskipti vegna aðgerða á sjó
    en: Use VHF channel 16 at first for other radio traffic about the sea operation
  reassess:
    is: Endurmeta stig og umfang og hvort boða þurfi fleiri
    en: Reassess the level and scope, and whether more must be called out
    section: 3.1, 5.2
    each_level: yes

lists:
  - levels: [uncertainty]
    scopes: [green, yellow]
    note:
      is: AST er ekki virkjuð við þetta umfang.
      en: AST is not activated at this scope.
  - levels: [uncertainty]
    scopes: [red]
    do: [monitor, tell-tower-if-present]
    uncertain:
      is: Fyrirsögnina vantar. Verkin eru talin eiga aðeins við rautt, þar sem AST er ekki virkjuð á grænu og gulu óvissustigi. §4.1 boðar hana þó við allt umfang.
      en: The heading is missing. The duties are taken as red only, since AST is not activated at green and yellow Uncertainty. However, §4.1 calls it at every scope.
  - levels: [alert]
    scopes: [green]
    note:
      is: AST er ekki virkjuð við þetta umfang.
      en: AST is not activated at this scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [open-centre, tell-tower-active, radio-vst, radio-sst, radio-tower, reassess]
  - levels: [emergency, emergency-sea]
    do: [open-centre, command, radio-vst, radio-sst, radio-tower, reassess]
  - levels: [emergency-sea]
    do: [channel-16]
    conflict:
      is: Við slys á sjó opnar §8.1.4 stjórnstöð AST eftir §5.2 (Flugvellir 29), en §7.5.2 setur AST í Skógarhlíð.
      en: For a crash at sea §8.1.4 opens the AST centre under §5.2 (Flugvellir 29), but §7.5.2 puts AST in Skógarhlíð.
