name:
  is: Gæslustjóri
  en: Security chief
section: 5.5
talk_groups:
  - use: Blár 7-3
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
  - use: VST-7
    condition:
      is: við VST
      en: with VST
led_by:
  is: Lögreglan
  en: The police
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
    is: Stýra umferðarstjórn og gæslu á öllum starfssvæðum
    en: Direct traffic control and security in all work areas
  inner-cordon:
    is: Koma upp IL um slysstaðinn
    en: Set up IL around the crash site
  outer-cordon:
    is: Koma upp YL
    en: Set up YL
  roadblocks:
    is: Ganga úr skugga um að fastir lokunarpóstar séu komnir upp
    en: Make sure that the prearranged roadblocks are in place
  traffic:
    is: Ræða við VST hvort og hvernig þarf að stýra umferð
    en: Discuss with VST whether and how to control traffic
  set-up-ssl:
    is: Koma upp SSL
    en: Set up SSL
  guard-areas:
    is: Gæta starfssvæða þegar beðið er um það
    en: Guard work areas on request
    if_applicable: yes
  guard-scene:
    is: Gæta vettvangs uns RNSA tekur við honum
    en: Protect the scene until RNSA takes it over
  guard-crew:
    is: Gæta áhafnar vélarinnar
    en: Protect the aircraft's crew
    if_applicable: yes
  count:
    is: Sjá um talningu þolenda (§6.9)
    en: Run the count of casualties (§6.9)
  collate:
    is: Safna talningablöðum og leggja saman tölur talningapósta
    en: Collect the tally sheets and add up the figures from the counting posts
    section: 6.9
  report-count:
    is: Segja VST og AST hve margir eru á hverjum stað
    en: Tell VST and AST how many are at each place
    section: 6.9
    each_level: yes

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders]
  - heading:
      is: Verkefni
      en: Tasks
    do:
      - inner-cordon
      - outer-cordon
      - roadblocks
      - traffic
      - direct
      - set-up-ssl
      - count
      - collate
      - report-count
      - guard-areas
      - guard-crew
      - guard-scene
