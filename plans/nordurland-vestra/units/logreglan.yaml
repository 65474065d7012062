name:
  is: Lögreglan á Norðurlandi vestra
  en: North-west Iceland police
section: 3.2
teams:
  - Sauðárkrókur
  - Blönduós
  - Hvammstangi
takes_up: [ast, vst, security-chief, media, cordons, counting, ssl, sly]

duties:
  open-operation:
    is: Opna aðgerð í aðgerðagrunni eða biðja FMR um það
    en: Open the operation in the operations database, or ask FMR to
    section: 4.5
  share-operation:
    is: Veita öðrum viðbragðsaðilum aðgang að aðgerðinni
    en: Give the other responders access to the operation
    section: 4.5
  name-commander:
    is: Tilnefna aðgerðastjóra
    en: Name the district commander
    section: 5.2
  name-scene-commander:
    is: "Tilnefna vettvangsstjóra: varðstjóra á vakt, með þjálfun og reynslu"
    en: "Name the on-scene commander: the duty sergeant, trained and experienced"
    section: 5.4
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
  provide-security-chief:
    is: Leggja til gæslustjóra
    en: Provide the security chief
    section: 5.5
    if_applicable: yes
  to-mot:
    is: Gefa sig fram á MÓT, á staðnum eða í talstöð, nema annað sé sagt
    en: Report to MÓT, in person or by radio, unless told otherwise
    section: 5.5, 6.1

lists:
  - do: [open-operation, share-operation]
  - heading:
      is: Lögreglustjóri
      en: Police chief
    do: [name-commander, name-scene-commander]
  - heading:
      is: Á leið á vettvang
      en: On the way to the scene
    do: [listen, register-group, to-mot]
  - heading:
      is: Á vettvangi
      en: At the scene
    do: [provide-security-chief]
