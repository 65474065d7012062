name:
  is: Slökkvilið Skagastrandar
  en: Skagaströnd fire brigade
section: 3.10.4
takes_up: [vst, rescue-chief, sly]

duties:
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
  lead-fire-work:
    is: Stýra verkþáttum slökkviliðs á brunavettvangi, undir yfirstjórn vettvangsstjóra
    en: Lead the brigade's work at a fire, under the on-scene commander
    section: 3.10
    if_applicable: yes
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
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1

lists:
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
  - heading:
      is: Á vettvangi
      en: At the scene
    do: [staff-vst, provide-rescue-chief]
  - heading:
      is: Slökkviliðsstjóri eða fulltrúi hans
      en: Fire chief or deputy
    do: [lead-fire-work]
