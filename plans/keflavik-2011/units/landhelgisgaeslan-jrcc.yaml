name:
  is: Landhelgisgæslan – JRCC Ísland
  en: Coast Guard, JRCC Iceland
section: 8.38
talk_group: KEF-Crash
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: í samskiptum við báta
      en: with boats
takes_up: [at-sea, media]

duties:
  lead-en-route:
    is: Stjórna viðbúnaði meðan vélin er á leið til Keflavíkur
    en: Direct readiness measures while the aircraft is on its way to Keflavík
  coordinate:
    is: Samræma störf og deila upplýsingum með turninum, AST, SST og OAC á KEF-Crash
    en: Coordinate and share information with the tower, AST, SST and OAC on KEF-Crash
    each_level: yes
  alert-air-division:
    is: Láta flugdeild LHG vita
    en: Notify the LHG air division
    section: 8.37
    each_level: yes
  lead-search:
    is: Stjórna leit og björgun vegna vélarinnar
    en: Direct search and rescue for the aircraft
    section: 7.5
  name-rescue-chief:
    is: Tilkynna strax hver er björgunarstjóri á slysstað, ef aðstæður kalla á það; það gildir uns AST ákveður annað
    en: If conditions call for it, announce at once who is rescue chief at the site, until AST decides otherwise
    section: 7.5.4
    if_applicable: yes
  brief-boats:
    is: Gefa bátum á leiðinni stað og umfang slyssins á VHF 16, í samráði við turninn
    en: Give boats on their way the position and size of the crash on VHF 16, in consultation with the tower
    section: 7.8
    each_level: yes
  direct-boats:
    is: Gefa bátum fyrirmæli þegar þeir nálgast slysstað
    en: Give boats their orders as they near the site
    section: 7.8
  rep-ast:
    is: Senda fulltrúa í AST
    en: Provide representatives for AST
    section: 7.5.2
  rep-vst:
    is: Senda fulltrúa í VST í landi, sé stjórnað þaðan
    en: Provide a representative for VST ashore, if the operation is run from there
    section: 7.5.3
    if_applicable: yes

lists:
  - levels: [alert, emergency]
    do: [alert-air-division]
  - do: [lead-en-route, coordinate]
  - levels: [alert, emergency, emergency-sea]
    do: [lead-search]
  - levels: [emergency-sea]
    do: [name-rescue-chief, brief-boats, direct-boats, rep-ast, rep-vst]
