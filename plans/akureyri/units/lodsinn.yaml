name:
  is: Lóðsinn á Akureyri
  en: Akureyri pilot boat
section: 8.18
talk_group: VHF 16
talk_groups:
  - levels: [alert, emergency-sea]
    use: 118,8 MHz
    condition:
      is: við loftför
      en: with aircraft
  - use: Blár 6-0
    condition:
      is: við aðra viðbragðsaðila á TETRA
      en: with other responders on TETRA
takes_up: [at-sea]

duties:
  crew:
    is: Manna bátinn og vera viðbúin að sigla ef vélin lendir í sjónum
    en: Crew the boat and be ready to sail if the aircraft goes into the sea
  sail:
    is: Halda á slysstað
    en: Sail to the crash site
  report:
    is: Gefa sig fram við vettvangsstjóra
    en: Report to the on-scene commander
  first-boat:
    is: Taka vettvangsstjórn ef þið komið fyrst, sé ekki annað ákveðið
    en: Take on-scene command if you arrive first, unless told otherwise
    if_applicable: yes
  radio-aircraft:
    is: Nota 118,8 MHz til að tala við loftför
    en: Use 118.8 MHz to talk to aircraft
  radio-tower:
    is: Nota VHF rás 16 til að tala við flugturn
    en: Use VHF channel 16 to talk to the tower
  radio-plan:
    is: Fylgja fjarskiptaskipulaginu að öðru leyti (9. kafli)
    en: Otherwise follow the radio plan (chapter 9)
  departure:
    is: Tilkynna LHG (JRCC) eða OSC brottför á VHF rás 16
    en: Report departure to LHG (JRCC) or the OSC on VHF channel 16
    section: 7.9

lists:
  - levels: [alert]
    do: [crew, radio-tower, radio-aircraft, radio-plan]
  - levels: [emergency-sea]
    do: [radio-tower, radio-aircraft, radio-plan, departure, sail, report, first-boat]
