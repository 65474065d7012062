name:
  is: Björgunarstjóri
  en: Rescue chief
section: 5.5
talk_groups:
  - use: Blár 7-1
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
  - use: VST-7
    condition:
      is: við VST
      en: with VST
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: bátar við LHG
      en: boats to LHG
led_by:
  is: Brunavarnir á Austurlandi, Vopnafirði
  en: East Iceland fire service, Vopnafjörður
land:
  is: Við SLY
  en: At SLY
sea:
  is: Á slysstað. LHG (MRCC) getur tilnefnt stjórnanda þar (OSC) uns AST ákveður annað (§7.5.4)
  en: At the crash site. LHG (MRCC) may name a commander there (OSC) until AST decides otherwise (§7.5.4)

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
    is: Stýra störfum í flakinu og við það
    en: Direct the work in and around the wreck
    steps:
      fire:
        is: Slökkvistarf
        en: Firefighting
      rescue:
        is: Björgun fólks úr flakinu
        en: Rescuing people from the wreck
      carry:
        is: Burður á bráðaflokkunarsvæði
        en: Carrying the injured to the triage area
      triage:
        is: Bráðaflokkun
        en: First triage
  triage-area:
    is: Velja stað fyrir bráðaflokkun í öruggri fjarlægð frá SLY
    en: Choose a triage area at a safe distance from SLY
  radio:
    is: Koma á sambandi frá SLY við vettvangsstjóra og SSS
    en: Establish radio contact from SLY to the on-scene commander and SSS
  confirm-number:
    is: Staðfesta við VST hve margir þolendur eru í vélinni
    en: Confirm to VST how many casualties are in the aircraft
    each_level: yes
  loading:
    is: Fá fólk til að bera í sjúkrabíla og önnur flutningstæki
    en: Assign people to load ambulances and other transport
  investigators:
    is: Hafa samráð við RNSA og rannsakendur lögreglu um aðgang að SLY
    en: Consult with RNSA and police investigators on access to SLY
    if_applicable: yes
    section: 6.3

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders]
  - heading:
      is: Verkefni
      en: Tasks
    do: [triage-area, radio, direct, confirm-number, loading, investigators]
