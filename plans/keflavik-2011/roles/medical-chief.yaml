name:
  is: Aðhlynningarstjóri
  en: Medical care chief
section: 5.5
talk_group: Av_2
talk_groups:
  - use: Av_SN_2
    condition:
      is: í samskiptum við VST og hina verkþáttastjórana
      en: with VST and the other chiefs
led_by:
  is: Skipaður af HSS
  en: Appointed by HSS
land:
  is: Við söfnunarsvæðin
  en: At the collection areas

duties:
  prepare-sss:
    is: Gera SSS klárt fyrir þolendur frá SLY
    en: Get SSS ready for casualties from SLY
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
  assessment-area:
    is: Útbúa stað fyrir áverkamat framan við SSS
    en: Set up a place for injury assessment in front of SSS
  logging:
    is: Manna skráningu í áverkamatinu
    en: Staff the logging at injury assessment
  radio-site:
    is: Halda sambandi við greiningarsveit á SLY
    en: Keep radio contact with the triage team at SLY
  radio-health:
    is: Halda sambandi við heilbrigðisfulltrúa AST og SST
    en: Keep radio contact with the health representatives in AST and SST
  lead:
    is: Stýra starfinu þar sem slösuðum og óslösuðum er safnað
    en: Lead the work where the injured and uninjured are gathered
