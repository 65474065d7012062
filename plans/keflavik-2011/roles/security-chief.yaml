name:
  is: Gæslustjóri
  en: Security chief
section: 5.5
talk_group: Av_3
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
  inner-cordon:
    is: Girða SLY af með innri lokun
    en: Close off SLY with the inner cordon
  cordon-posts:
    is: Sjá til þess að fastir lokunarpóstar séu settir upp
    en: See that the preset cordon posts are set up
    uncertain:
      is: Í §5.5 er vísað til fastra lokunarpósta en texti áætlunarinnar telur þá ekki upp.
      en: §5.5 refers to preset cordon posts, but the text of the plan does not list them.
  traffic:
    is: Ræða við VST hvaða umferðarstjórn þarf og hvernig henni verður háttað
    en: Discuss with VST what traffic control is needed, and how to run it
    each_level: yes
  airside-driving:
    is: Fá akstursskipulag vallarins frá flugöryggisvörðum, sem ákveða það með turninum
    en: Get the airside driving plan from the security guards, who set it with the tower
  lead:
    is: Stýra umferð á vettvangi og gæslu starfssvæðanna
    en: Lead traffic control and the guarding of work areas
  count:
    is: Skipuleggja talningu þolenda og halda utan um hana
    en: Organise and oversee the casualty count
  open-ssl:
    is: Opna SSL
    en: Open SSL
  guard-areas:
    is: Gæta þeirra starfssvæða sem beðið er um
    en: Guard work areas on request
    if_applicable: yes
  protect-scene:
    is: Gæta vettvangs uns RNF tekur við honum
    en: Protect the scene until RNF takes it over
