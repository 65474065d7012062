name:
  is: Flutningastjóri
  en: Transport chief
section: 5.5
talk_group: Av_4
talk_groups:
  - use: Av_SN_2
    condition:
      is: í samskiptum við VST og hina verkþáttastjórana
      en: with VST and the other chiefs
led_by:
  is: Skipaður af lögreglunni á Suðurnesjum
  en: Appointed by the Suðurnes police
land:
  is: Á ferðinni eftir þörfum
  en: Mobile, as needed

duties:
  orders:
    is: Leita fyrirmæla hjá VST
    en: Get orders from VST
    each_level: yes
  resources:
    is: Kanna hvaða lið og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming, and whether that is enough
    each_level: yes
  delegate:
    is: Velja undirstjórnendur og fela þeim verk
    en: Pick sub-leaders and give them tasks
  two-radios:
    is: 'Hafa tvær talstöðvar: aðra á Av_SN_2, hina á eigin vinnurás'
    en: 'Carry two radios: one on Av_SN_2, one on your working channel'
    section: 9.1
  lead:
    is: Stýra MÓT, biðsvæðunum og notkun farartækja
    en: Run MÓT, the waiting areas and the use of vehicles
  log:
    is: Halda skrá og yfirlit um allar bjargir
    en: Keep a log and an overview of all resources
  routes:
    is: Láta flugöryggisverði segja björgum til um leiðir á vellinum
    en: Have the security guards tell resources the airside routes
  needs:
    is: Ræða við VST hvað þarf að flytja og hvaða leið
    en: Discuss transport needs and routes with VST
    each_level: yes
  on-orders:
    is: Senda bjargir af biðsvæði aðeins eftir fyrirmælum vettvangsstjóra
    en: Send resources from the waiting areas only on the on-scene commander's orders
    section: 6.2
  vehicles:
    is: Finna bíla til aksturs af SLY á söfnunarsvæðin
    en: Find vehicles for the run from SLY to the collection areas
  oversee-transport:
    is: Halda utan um flutning slasaðra og óslasaðra
    en: Oversee transport of the injured and uninjured
