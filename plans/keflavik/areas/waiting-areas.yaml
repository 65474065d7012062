name:
  is: Biðsvæði á vettvangi (BF, BH, BTB)
  en: Waiting areas at the scene (BF, BH, BTB)
section: 6.2
talk_group: Blár 2-4
talk_groups:
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á MÓT
      en: with resources on their way to MÓT
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Lögreglan á Suðurnesjum, svæðisstjórn 2 og flugvernd
  en: Suðurnes police, area 2 regional command and aviation security
land:
  is: Bílastæðin við Háaleitishlað 10 (gamla flugstöðin), nema vettvangsstjóri velji annað með flutningastjóra
  en: The car parks at Háaleitishlað 10 (the old terminal), unless the on-scene commander and transport chief choose elsewhere
sea:
  is: Þar sem vettvangsstjóri ákveður með flutningastjóra; §7.7 felur AST eða VST valið
  en: Where the on-scene commander decides with the transport chief; §7.7 leaves it to AST or VST

duties:
  register:
    is: Halda sameiginlega skrá með MÓT yfir bjargir
    en: Keep a register of resources together with MÓT
    who: [police, rescue-teams]
  supervise:
    is: Halda utan um hjálparlið sem bíður
    en: Look after the responders who are waiting
    who: [police, rescue-teams]
  deploy:
    is: Senda hjálparlið í verk þegar beðið er um það
    en: Send responders to tasks on request
    who: [police, rescue-teams]
  log-vehicles:
    is: Skrá farartæki og hve marga þau taka
    en: Log vehicles and their capacity
    who: [police, rescue-teams]
  deploy-vehicles:
    is: Halda utan um farartæki og senda þau í verk
    en: Supervise vehicles and send them to tasks
    who: [police, rescue-teams]
  log-equipment:
    is: Skrá tæki og búnað á svæðinu
    en: Log the equipment held in the area
    who: [police, rescue-teams]
  send-equipment:
    is: Afgreiða beiðnir um tæki og búnað
    en: Send out equipment on request
    who: [police, rescue-teams]
  guide:
    is: Stýra akstri milli biðsvæðis og SLY
    en: Guide traffic between the waiting area and SLY
    who: [aviation-security]
  hold:
    is: Halda björgum á svæðinu þar til vettvangsstjóri gefur fyrirmæli um verkefni
    en: Hold resources in the area until the on-scene commander orders them to a task
    section: 6.2
    who: [police, rescue-teams]

lists:
  - do:
      - register
      - hold
      - log-vehicles
      - log-equipment
      - supervise
      - deploy
      - deploy-vehicles
      - send-equipment
      - guide
