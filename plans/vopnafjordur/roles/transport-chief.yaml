name:
  is: Flutningastjóri
  en: Transport chief
section: 5.5
talk_groups:
  - use: Blár 7-4
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
  - use: VST-7
    condition:
      is: við VST
      en: with VST
led_by:
  is: Svæðisstjórn björgunarsveita á svæði 13
  en: Rescue teams' regional command, area 13
land:
  is: Á ferðinni eftir þörfum
  en: Mobile as needed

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
  direct:
    is: Stýra MÓT, biðsvæðum og notkun flutningstækja
    en: Direct MÓT, the waiting areas and the use of vehicles
  oversee:
    is: Hafa umsjón með flutningi slasaðra og óslasaðra
    en: Oversee the transport of the injured and the uninjured
  mot:
    is: Sjá til þess að MÓT sé opinn og með nógu fólki
    en: See that MÓT is open and has enough people
  waiting-areas:
    is: Setja umsjónarmann á hvert biðsvæði
    en: Put someone in charge of each waiting area
  routes:
    is: Ræða við VST hvað þarf að flytja og hvaða leiðir
    en: Discuss transport needs and routes with VST
  vehicles:
    is: Fá bíla að SLY og söfnunarsvæðunum
    en: Get vehicles to SLY and the collection areas
  logging:
    is: Fá fólk til að skrá alla sem eru fluttir burt, slasaða og óslasaða
    en: Assign people to log everyone taken from the scene, injured or not
  sea-areas:
    is: Velja staði fyrir SSS og SSL, nema vettvangsstjóri geri það
    en: Choose the places for SSS and SSL, unless the on-scene commander does
    section: 6.4
    conflict:
      is: Vettvangsstjóri eða flutningastjóri velur staði SSS og SSL samkvæmt §6.4 og §6.5, en AST samkvæmt §7.8. Í §8.9 er SSS hjá HSA.
      en: The on-scene commander or transport chief chooses the places for SSS and SSL according to §6.4 and §6.5, but AST does according to §7.8. §8.9 puts SSS at HSA.

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders]
  - levels: [emergency-sea]
    heading:
      is: Slys á sjó
      en: Crash at sea
    do: [sea-areas]
  - heading:
      is: Verkefni
      en: Tasks
    do: [mot, waiting-areas, routes, vehicles, logging, direct, oversee]
