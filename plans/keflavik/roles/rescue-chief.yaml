name:
  is: Björgunarstjóri
  en: Rescue chief
section: 5.6
talk_group: Blár 2-1
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
  - use: VST-2
    condition:
      is: við VST
      en: with VST
  - levels: [uncertainty, alert, emergency]
    use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
  - levels: [emergency-sea]
    use: Blár 2-1
    condition:
      is: innan verkþáttarins, á TETRA
      en: within the function, on TETRA
  - levels: [emergency-sea]
    use: AST-2
    condition:
      is: við stjórnendur í landi, ásamt endurvarpsrás 9
      en: with commanders ashore, along with repeater channel 9
led_by:
  is: Flugvallarþjónusta skipar í starfið
  en: Appointed by airport services
land:
  is: Við SLY
  en: At SLY
sea:
  is: Á slysstað. JRCC getur tilnefnt stjórnanda þar (OSC) þar til AST ákveður annað (§7.5.4)
  en: At the crash site. JRCC may name the commander there (OSC) until AST decides otherwise (§7.5.4)

duties:
  orders:
    is: Fá fyrirmæli hjá VST á VST-2 og halda sambandi við stjórnanda framkvæmda
    en: Get orders from VST on VST-2 and keep in touch with its operations lead
    each_level: yes
  resources:
    is: Kanna hvaða fólk og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming and whether they are enough
    each_level: yes
  deputies:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint deputies and share out tasks
  lead:
    is: Stýra starfi við flakið
    en: Direct the work at the wreck
    steps:
      firefighting:
        is: Slökkvistarf
        en: Firefighting
      extrication:
        is: Björgun úr flakinu
        en: Rescue from the wreck
      carrying:
        is: Burður slasaðra á bráðaflokkunarsvæði
        en: Carrying the injured to the triage area
      triage:
        is: Bráðaflokkun
        en: Triage
  triage-area:
    is: Velja stað fyrir bráðaflokkun í öruggri fjarlægð frá slysstað
    en: Choose a triage area at a safe distance from the crash site
  radio:
    is: Koma á sambandi við vettvangsstjóra og SSS
    en: Establish radio contact with the on-scene commander and SSS
  confirm-number:
    is: Staðfesta við VST hve margir þolendur eru í vélinni
    en: Confirm to VST how many casualties are in the aircraft
    each_level: yes
  first-count:
    is: Fylgjast með fyrstu talningu úr bráðaflokkun og láta gæslustjóra vita
    en: Follow the first count from triage and tell the security chief
    each_level: yes
  loading:
    is: Manna hleðslu sjúkrabíla og annarra flutningstækja
    en: Assign people to load ambulances and other transport
  assess-scene:
    is: Meta stöðuna á vettvangi áður en flugturn afboðar, í minni útköllum
    en: In smaller call-outs, assess the scene before the tower stands down
    if_applicable: yes
    section: 3.7
    each_level: yes

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [orders, resources, deputies]
  - heading:
      is: Önnur verk
      en: Other tasks
    do: [triage-area, radio, lead, confirm-number, first-count, loading, assess-scene]
