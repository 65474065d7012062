name:
  is: Heilbrigðisstofnun Vesturlands (HVE)
  en: West Iceland health care institution (HVE)
section: 3.4
takes_up: [vst, medical-chief, sss, sly, ssl, fhs]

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
  staff-vst:
    is: Senda fulltrúa í VST ef atvikið er á eigin svæði
    en: Send a representative to VST if the incident is in your area
    section: 5.4
    if_applicable: yes
  provide-medical-chief:
    is: Leggja til aðhlynningarstjóra
    en: Provide the medical care chief
    section: 5.5
    if_applicable: yes
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1
  staff-fhs:
    is: Leggja til starfsfólk í FHS
    en: Provide staff for FHS
    section: 6.8
    if_applicable: yes

lists:
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
  - heading:
      is: Í aðgerðinni
      en: During the operation
    do: [staff-vst, provide-medical-chief, staff-fhs]
