name:
  is: Flutningastjóri
  en: Transport chief
section: 5.5
talk_groups:
  - use: VST-6
    condition:
      is: við VST
      en: with VST
  - use: Blár 6-4
    condition:
      is: ef fjarskiptum er skipt upp
      en: if radio traffic is split
led_by:
  is: Svæðisstjórn björgunarsveita skipar í starfið
  en: Appointed by the rescue teams' regional command
land:
  is: Þar sem þörf er á hverju sinni
  en: Wherever needed

duties:
  orders:
    is: Fá fyrirmæli hjá VST á VST-6
    en: Get orders from VST on VST-6
    each_level: yes
  resources:
    is: Kanna hvaða fólk og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming and whether they are enough
    each_level: yes
  deputies:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint deputies and share out tasks
  take-over-mot:
    is: Taka við MÓT af lögreglu
    en: Take over MÓT from the police
    section: 6.1
  register:
    is: Láta skrá allar bjargir sem koma
    en: Have every arriving resource registered
  waiting-areas:
    is: Stýra biðsvæðum
    en: Run the waiting areas
    steps:
      bh:
        is: BH fyrir hjálparlið
        en: BH for responders
      bf:
        is: BF fyrir flutningstæki
        en: BF for vehicles
      btb:
        is: BTB fyrir tæki og búnað
        en: BTB for equipment
  vehicles:
    is: Vita hvaða flutningstæki eru hvar og hvenær, og ráðstafa þeim
    en: Know which vehicles are where and when, and allocate them
  transport:
    is: Sjá um flutning slasaðra og óslasaðra
    en: Oversee the transport of the injured and the uninjured
  assistant-radio:
    is: Fylgja verkþáttastjóranum og sjá um fjarskipti hans
    en: Stay with the chief and work the radio
    section: 5.5
    who: [assistant]
  lead-groups:
    is: Stýra hópi björgunarfólks í tilteknu verki eða á tilteknu svæði
    en: Lead a group of rescuers in a given task or area
    section: 5.5
    who: [deputies]

lists:
  - do: [orders, resources, deputies, assistant-radio, lead-groups, take-over-mot, register, waiting-areas, vehicles, transport]
