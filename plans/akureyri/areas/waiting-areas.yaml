name:
  is: Biðsvæði (BH, BF, BTB)
  en: Waiting areas (BH, BF, BTB)
section: 6.2
talk_groups:
  - use: Blár 6-4
    condition:
      is: talhópur flutningastjóra, ef fjarskiptum er skipt upp
      en: the transport chief's group, if radio traffic is split
led_by:
  is: Flutningastjóri. Undirstjórnandi er frá svæðisstjórn 11, kallmerki „Stjórnandi biðsvæðis“
  en: Transport chief. The deputy is from area 11 regional command, call sign “Stjórnandi biðsvæðis”
staffed_by:
  is: Lögregla, svæðisstjórn og björgunarsveitir
  en: Police, regional command and rescue teams
land:
  is: Bílastæðið fyrir innan MÓT, nema vettvangsstjóri eða flutningastjóri velji annan stað
  en: The car park just inside MÓT, unless the on-scene commander or transport chief chooses another place
sea:
  is: Þar sem vettvangsstjóri eða flutningastjóri ákveður (§6.2), eða AST (§7.8). Bátar fá uppgefið biðsvæði á sjó
  en: Where the on-scene commander or transport chief decides (§6.2), or AST (§7.8). Boats are given a waiting area at sea

duties:
  list:
    is: Halda utan um allar bjargir með MÓT
    en: Keep track of all resources together with MÓT
  responders:
    is: Líta eftir hjálparliði sem bíður eða hvílist á BH
    en: Look after responders who wait or rest at BH
    who: [police, rescue-teams]
  send-responders:
    is: Senda hjálparlið í verk þegar beðið er um það
    en: Send responders to tasks on request
    who: [police, rescue-teams]
  record-vehicles:
    is: Skrá flutningstæki á BF og hve mikið þau taka
    en: Record the vehicles at BF and how much they carry
    who: [police, rescue-teams]
  send-vehicles:
    is: Líta eftir flutningstækjum og senda þau í verk
    en: Look after the vehicles and send them to tasks
    who: [police, rescue-teams]
  record-equipment:
    is: Skrá tæki og búnað á BTB
    en: Record the equipment at BTB
    who: [police, rescue-teams]
  send-equipment:
    is: Senda tæki og búnað þegar beðið er um þau
    en: Send equipment on request
    who: [police, rescue-teams]
  guide-traffic:
    is: Skipuleggja akstur milli biðsvæðis og SLY og vísa leið
    en: Organise and guide traffic between the waiting area and SLY
    who: [airport-services]
  deputy:
    is: Fela undirstjórnanda að stýra biðsvæðinu en bera áfram ábyrgðina
    en: Put a deputy in charge of the waiting area, and stay responsible
    who: [transport-lead]
    if_applicable: yes
  await-orders:
    is: Senda bjargir í verk aðeins eftir fyrirmælum vettvangsstjóra
    en: Send resources to tasks only on the on-scene commander's orders

lists:
  - note:
      is: Biðsvæði mega vera innan eða utan YL.
      en: Waiting areas may lie inside or outside YL.
  - do: [deputy, list, record-vehicles, record-equipment, responders, guide-traffic, await-orders, send-responders, send-vehicles, send-equipment]
