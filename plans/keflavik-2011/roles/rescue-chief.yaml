name:
  is: Björgunarstjóri
  en: Rescue chief
section: 5.5
talk_groups:
  - levels: [uncertainty, alert, emergency]
    use: VHF FES (Av_1)
  - levels: [emergency-sea]
    use: VHF 16
  - use: Av_SN_2
    condition:
      is: í samskiptum við VST og hina verkþáttastjórana
      en: with VST and the other chiefs
  - levels: [emergency-sea]
    use: VHF 5
    condition:
      is: sem vinnurás viðbragðsaðila, ákveði VST eða AST það
      en: as the responders' working channel, if VST or AST so decides
  - levels: [emergency-sea]
    use: VHF 10
    condition:
      is: sem vinnurás skipa og báta, ákveði VST eða AST það
      en: as the working channel for ships and boats, if VST or AST so decides
led_by:
  is: Skipaður af Slökkviliði Keflavíkurflugvallar
  en: Appointed by the airport fire brigade
land:
  is: Við SLY
  en: At SLY
sea:
  is: Á slysstað; LHG/VSS tilkynnir hver stjórnar þar
  en: At the crash site; LHG/VSS announces who leads there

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
    is: 'Stýra starfinu við flakið: slökkvistarfi, björgun, burði og bráðaflokkun'
    en: 'Lead the work at the wreck: firefighting, rescue, carrying and triage'
  triage-area:
    is: Ákveða bráðaflokkunarsvæði í öruggri fjarlægð frá SLY
    en: Choose the triage area, at a safe distance from SLY
  hand-out-radios:
    is: Afhenda stjórnendum slökkviliða og björgunarsveita VHF-stöð
    en: Hand a VHF radio to each fire and rescue team leader
    section: 9.1
  radio:
    is: Halda sambandi frá SLY við VST og SSS
    en: Keep SLY in radio contact with VST and SSS
  confirm-number:
    is: Sannreyna með VST hve margir voru um borð
    en: Confirm with VST how many were on board
    each_level: yes
  loading:
    is: Manna hleðslu í sjúkrabíla og önnur flutningstæki
    en: Staff the loading of ambulances and other casualty transport
  count:
    is: Vakta talningu úr bráðaflokkun og gefa gæslustjóra tölurnar
    en: Follow the triage count and give the security chief the figures
    each_level: yes
