name:
  is: Rauði krossinn á Íslandi (RKÍ)
  en: Icelandic Red Cross (RKÍ)
section: 3.8
talk_groups:
  - use: Blár 5-6
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
teams:
  - Skagafjörður
  - Húnaþing vestra og Húnabyggð
  - Skagaströnd
takes_up: [ast, fhs, ssa, sss, sly, sst]

duties:
  call-units:
    is: Boða þær einingar eða deildir sem atvikið krefst
    en: Call the units or branches that the incident needs
    each_level: yes
  send-representatives:
    is: Manna sæti RKÍ í AST og SST
    en: Fill the RKÍ seats in AST and SST
  open-fhs:
    is: Opna og reka FHS
    en: Open and run FHS
    if_applicable: yes
  open-ssa:
    is: Opna og reka SSA
    en: Open and run SSA
    if_applicable: yes
  open-registration:
    is: Opna og reka skráningarstöð
    en: Open and run a registration centre
    if_applicable: yes
  process-records:
    is: Vinna úr skráningum
    en: Process the registrations
    if_applicable: yes
  psychosocial-support:
    is: Veita sálfélagslegan stuðning
    en: Give psychosocial support
    if_applicable: yes
  service-centre:
    is: Taka þátt í rekstri ÞST
    en: Help to run ÞST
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
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1

lists:
  - heading:
      is: Bakvakt
      en: On-call officer
    do: [call-units]
  - heading:
      is: Mönnun stjórnkerfisins
      en: Staffing the command
    do: [send-representatives]
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
  - heading:
      is: Í aðgerðinni
      en: During the operation
    do: [open-fhs, open-ssa, open-registration, psychosocial-support, process-records, service-centre]
