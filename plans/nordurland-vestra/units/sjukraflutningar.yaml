name:
  is: Sjúkraflutningar
  en: Ambulance services
section: 3.5
teams:
  - Brunavarnir Skagafjarðar
  - HSN Blönduósi
  - HVE Hvammstanga
takes_up: [sly, sss]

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
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1

lists:
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
