name:
  is: Aðhlynningarstjóri
  en: Medical care chief
section: 5.5
talk_groups:
  - use: Blár 7-2
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
  - use: VST-7
    condition:
      is: við VST
      en: with VST
  - use: Blár 7-5
    condition:
      is: um sjúkraflutninga, við AST og SST
      en: on casualty transport, with AST and SST
led_by:
  is: Heilbrigðisstofnun Austurlands (HSA)
  en: East Iceland health service (HSA)
land:
  is: Við söfnunarsvæðin
  en: At the collection areas

duties:
  get-orders:
    is: Fá fyrirmæli hjá VST
    en: Get orders from VST
    each_level: yes
  review-resources:
    is: Kanna hvaða mannskapur og tæki eru á leiðinni og hvort það dugar
    en: Check which people and equipment are coming and whether they are enough
    each_level: yes
  appoint-leaders:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint team leaders and hand out tasks
  prepare-sss:
    is: Byrja á að gera SSS klárt fyrir slasaða af SLY
    en: First get SSS ready for the injured from SLY
  assessment-area:
    is: Koma upp greiningarsvæði framan við SSS
    en: Set up an assessment area in front of SSS
  radio-sly:
    is: Koma á sambandi við SLY
    en: Establish radio contact with SLY
  radio-hsa:
    is: Koma á sambandi við HSA
    en: Establish radio contact with HSA
  direct:
    is: Stýra störfum á SSS og samhæfa þau
    en: Direct and coordinate the work at SSS
  radio-transport:
    is: Ræða sjúkraflutninga við AST og SST á Blár 7-5
    en: Discuss casualty transport with AST and SST on Blár 7-5
    if_applicable: yes
    section: 9.0

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [prepare-sss, get-orders, review-resources, appoint-leaders]
  - heading:
      is: Verkefni
      en: Tasks
    do: [assessment-area, radio-sly, radio-hsa, direct, radio-transport]
