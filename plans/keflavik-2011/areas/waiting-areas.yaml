name:
  is: Biðsvæði á vettvangi (BF, BH, BTB)
  en: Waiting areas (BF, BH, BTB)
section: 6.2
talk_group: Av_4
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Lögreglan á Suðurnesjum, svæðisstjórn 2 og flugöryggisverðir
  en: Suðurnes police, area 2 command and the security guards
land:
  is: Bílastæðin hjá flugeldhúsi IGS, nema vettvangsstjóri og flutningastjóri velji annað
  en: The car parks by the IGS flight kitchen, unless the on-scene commander and transport chief choose another place
sea:
  is: Vettvangsstjóri velur stað með flutningastjóra
  en: Chosen by the on-scene commander with the transport chief

duties:
  register:
    is: Halda skrá um bjargir í samstarfi við MÓT
    en: Keep a log of resources together with MÓT
  log-vehicles:
    is: Skrá farartæki og hve mikið þau geta flutt
    en: Log vehicles and what they can carry
    who: [police, rescue-teams]
  log-equipment:
    is: Skrá búnað og tæki sem bíða
    en: Log the waiting equipment
    who: [police, rescue-teams]
  oversee:
    is: Halda utan um liðið sem bíður
    en: Look after the waiting responders
    who: [police, rescue-teams]
  on-orders:
    is: Senda bjargir af biðsvæði aðeins eftir fyrirmælum vettvangsstjóra
    en: Send resources from the waiting areas only on the on-scene commander's orders
  dispatch-people:
    is: Senda lið í verkefni þegar um er beðið
    en: Send responders to tasks on request
    who: [police, rescue-teams]
  dispatch-vehicles:
    is: Halda utan um farartækin og senda þau í verkefni
    en: Look after the vehicles and send them to tasks
    who: [police, rescue-teams]
  dispatch-equipment:
    is: Afgreiða búnað og tæki þegar um er beðið
    en: Send out equipment on request
    who: [police, rescue-teams]
  guide:
    is: Stýra akstri frá biðsvæði að SLY og til baka
    en: Organise and guide traffic between the waiting area and SLY
    who: [security-guards]
