name:
  is: Svæðisstjórn og björgunarsveitir Landsbjargar, svæði 10
  en: Landsbjörg area command and rescue teams, area 10
section: 3.7.2
talk_groups:
  - use: VHF 16
    condition:
      is: í neyð á sjó
      en: in distress at sea
teams:
  - Svæðisstjórn 10
  - Björgunarsveitin Skagfirðingasveit
  - Björgunarsveitin Grettir
  - Flugbjörgunarsveitin í Varmahlíð
takes_up: [ast, vst, rescue-chief, transport-chief, mot, waiting-areas, sly, sss, cordons]

duties:
  call-teams:
    is: Sjá til þess að réttar sveitir fái boð
    en: See that the right teams are called
    each_level: yes
    section: 3.7
  direct-teams:
    is: Stýra tæknilegri vinnu eigin sveita
    en: Direct the technical work of your own teams
    section: 3.7
  track-teams:
    is: Fylgjast með stöðu og getu sveitanna
    en: Keep track of the teams' status and capability
    section: 3.7
  outside-resources:
    is: Biðja landsstjórn í SST um bjargir frá öðrum umdæmum
    en: Ask Landsbjörg's national command at SST for resources from other districts
    each_level: yes
    section: 3.7
    if_applicable: yes
  listen:
    is: Hlusta á Blár 5-0 og tala aðeins ef þarf
    en: Listen on Blár 5-0 and speak only when needed
    section: 7.1
  register-group:
    is: Skrá hópinn í aðgerðagrunn
    en: Enter your group in the operations database
    section: 4.5
    steps:
      register-members:
        is: Liðsmenn
        en: Members
      register-vehicles:
        is: Farartæki
        en: Vehicles
      register-skills:
        is: Sérþekking og geta
        en: Special skills and capability
      register-equipment:
        is: Búnaður sem er með í för
        en: Equipment carried
  staff-ast:
    is: Senda fulltrúa í AST
    en: Send a representative to AST
    section: 5.2
  staff-vst:
    is: Senda fulltrúa í VST ef atvikið er á eigin svæði
    en: Send a representative to VST if the incident is in your area
    section: 5.4
    if_applicable: yes
  provide-rescue-chief:
    is: Leggja til björgunarstjóra
    en: Provide the rescue chief
    section: 5.5
    if_applicable: yes
  provide-transport-chief:
    is: Leggja til flutningastjóra
    en: Provide the transport chief
    section: 5.5
    if_applicable: yes
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1

lists:
  - heading:
      is: Svæðisstjórn
      en: Area command
    do: [call-teams, staff-ast, track-teams, outside-resources, direct-teams]
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
  - heading:
      is: Á vettvangi
      en: At the scene
    do: [staff-vst, provide-rescue-chief, provide-transport-chief]
