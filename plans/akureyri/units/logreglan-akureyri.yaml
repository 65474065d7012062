name:
  is: Lögreglan á Norðurlandi eystra – Akureyri
  en: North-east Iceland police – Akureyri
section: 8.9
takes_up: [ast, vst, security-chief, media, mot, waiting-areas, sly, ssl, cordons, counting]

duties:
  member-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
  car-to-mot:
    is: Senda bíl á MÓT
    en: Send a car to MÓT
  review-vst:
    is: Rifja upp verk VST á hættustigi og neyðarstigi
    en: Review VST's duties at Alert and Emergency
  monitor:
    is: Fylgjast með og vera viðbúin að virkja VST
    en: Follow events and be ready to activate VST
  review-plan:
    is: Lesa yfir áætlunina
    en: Read through the plan
  prepare:
    is: Búa sig undir lokanir og fyrstu verk á vettvangi
    en: Prepare for cordons and the first actions at the scene
  name-commander:
    is: Velja vettvangsstjóra
    en: Name the on-scene commander
  name-security-chief:
    is: Velja gæslustjóra
    en: Name the security chief
  to-airport:
    is: Senda vettvangsstjóra og tiltæka lögreglumenn með búnað á völlinn
    en: Send the on-scene commander and available officers to the airport with equipment
    steps:
      terminal-order:
        is: Halda uppi reglu í flugstöðinni
        en: Keep order in the terminal
      isolate-later:
        is: Girða slysstað af síðar, verði slys
        en: Seal off the crash site later, if there is a crash
        if_applicable: yes
  open-mot:
    is: Opna MÓT og stýra þar uns flutningastjóri kemur
    en: Open MÓT and run it until the transport chief arrives
  close-airport:
    is: Láta loka vallarsvæðinu fyrir öllum nema neyðartækjum
    en: Order the airport closed to all but emergency vehicles
  radio:
    is: Ná sambandi við lögreglumenn hjá AST og VST
    en: Make radio contact with the officers at AST and VST
  to-site:
    is: Senda vettvangsstjóra og tiltæka lögreglumenn á slysstað
    en: Send the on-scene commander and available officers to the crash site
    steps:
      set-up-vst:
        is: Koma VST strax á fót
        en: Set up VST at once
      isolate:
        is: Girða slysstaðinn strax af
        en: Seal off the crash site at once
  outer-cordons:
    is: Sjá um að ytri lokanir verði settar
    en: Arrange the outer cordons
  other-stations:
    is: Meta hvort þörf er á liðsauka frá öðrum stöðvum embættisins
    en: Assess whether officers from the district's other stations are needed
    each_level: yes
  car-standby:
    is: Setja lögreglubíl strax í viðbragðsstöðu á vettvangi, eftir því hvar slysið varð
    en: Put a police car on standby at the scene at once, depending on where the crash is
  close-landings:
    is: Senda alla tiltæka lögreglumenn til að loka svæðum þar sem björgunarbátar lenda og hleypa aðeins neyðarumferð að
    en: Send all available officers to seal off the rescue boats' landing places and admit only emergency traffic
  report-in:
    is: Tilkynna sig á Blár 6-0 á leið á vettvang
    en: Report in on Blár 6-0 on the way to the scene
    section: 9.1
  vst-ashore:
    is: Fara með vettvangsstjórn í landi
    en: Take on-scene command ashore
    section: 7.5
  direct-boats:
    is: Vísa björgunarbátum á lendingarstað (LAND)
    en: Direct the rescue boats to a landing place (LAND)
    section: 8.15
  investigators:
    is: Láta rannsóknarmenn gefa sig fram við VST þegar þeir koma
    en: Have investigators report to VST when they arrive
    section: 5.10

lists:
  - levels: [emergency-sea]
    note:
      is: Listinn er annar en á neyðarstigi á landi.
      en: The list differs from the one for Emergency on land.
    uncertain:
      is: Á neyðarstigi á landi er valinn vettvangsstjóri, en það vantar við slys á sjó þótt §7.5 feli lögreglu VST í landi. Það gæti hafa fallið niður.
      en: At Emergency on land an on-scene commander is named, but at sea that is absent, although §7.5 gives the police VST ashore. This may have been dropped by mistake.
  - levels: [uncertainty]
    do: [member-ast, car-to-mot, report-in, review-vst, review-plan, prepare, monitor]
  - levels: [alert]
    do: [member-ast, name-commander, name-security-chief, to-airport, report-in, radio, close-airport, open-mot]
  - levels: [emergency]
    do: [member-ast, name-commander, name-security-chief, to-site, report-in, radio, close-airport, open-mot, outer-cordons, other-stations, investigators]
  - levels: [emergency-sea]
    do: [member-ast, name-security-chief, car-standby, close-landings, report-in, radio, vst-ashore, open-mot, direct-boats, other-stations, investigators]
