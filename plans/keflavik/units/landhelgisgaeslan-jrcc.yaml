name:
  is: Landhelgisgæslan – JRCC Ísland
  en: Coast Guard – JRCC Iceland
section: 8.1.28
talk_group: Neyðboð
talk_groups:
  - use: KEF-Crash
    condition:
      is: við flugturn, OACC, SST og AST
      en: with the tower, OACC, SST and AST
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við skip og báta
      en: with ships and boats
takes_up: [at-sea, media]

duties:
  listen:
    is: Hlusta á Neyðboð
    en: Listen on Neyðboð
  direct:
    is: Stjórna viðbúnaði á flugleið vélarinnar til Keflavíkur
    en: Direct preparations along the aircraft's route to Keflavík
    each_level: yes
  coordinate:
    is: Samræma og miðla upplýsingum á KEF-Crash til OACC, SST, AST og flugturns
    en: Coordinate and share information on KEF-Crash with OACC, SST, AST and the tower
    each_level: yes
  lead-at-sea:
    is: Stjórna leit og björgun og bera ábyrgð á vettvangsstjórn á hafi
    en: Direct search and rescue, and answer for on-scene command at sea
    section: 7.5
  name-osc:
    is: Tilnefna strax stjórnanda á slysstað (OSC), ef aðstæður krefjast
    en: Name the commander at the crash site (OSC) at once, if the situation calls for it
    if_applicable: yes
    section: 7.5.4
  brief-boats:
    is: Gefa bátum á leiðinni staðsetningu og umfang slyssins á VHF 16, í samráði við flugturn
    en: Give boats on their way the position and scale of the crash on VHF 16, in consultation with the tower
    section: 7.6, 7.8
    each_level: yes
  join-ast:
    is: Leggja til fulltrúa í aðgerðastjórn
    en: Provide members for AST
    section: 7.5.2

lists:
  - levels: [uncertainty, alert, emergency]
    do: [listen, direct, coordinate]
  - levels: [emergency-sea]
    do: [listen, lead-at-sea, brief-boats, name-osc, direct, coordinate, join-ast]
