name:
  is: Gæslustjóri
  en: Security chief
section: 5.6
talk_group: Blár 2-3
talk_groups:
  - use: VST-2
    condition:
      is: við VST
      en: with VST
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
led_by:
  is: Lögreglan á Suðurnesjum skipar í starfið
  en: Appointed by Suðurnes police
land:
  is: Á ferðinni eftir þörfum
  en: Mobile, as needed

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
    is: Stýra umferðarstjórn og gæslu allra starfssvæða
    en: Direct traffic control and the guarding of all work areas
  inner-cordon:
    is: Girða slysstað af með innri lokun, í samráði við björgunarstjóra
    en: Put the inner cordon round the crash site, in consultation with the rescue chief
  cordon-posts:
    is: Ganga úr skugga um að föstu lokunarpóstarnir séu komnir upp
    en: Check that the predetermined cordon posts are in place
  traffic:
    is: Ræða við VST hvar þarf að stýra umferð og hvernig
    en: Discuss with VST where traffic needs controlling, and how
  guard-ssl:
    is: Setja vörð um SSL
    en: Put a guard on SSL
  counting:
    is: Skipuleggja talningu þolenda og hafa umsjón með henni
    en: Organise and oversee the casualty count
  guard-areas:
    is: Verja starfssvæði þegar beðið er um það
    en: Protect work areas when asked
    if_applicable: yes
  preserve:
    is: Gæta vettvangs þar til RNSA tekur við
    en: Preserve the scene until RNSA takes over
  airside-driving:
    is: Fá akstursskipulag vallarins hjá flugvernd, sem vinnur það í samráði við flugturn
    en: Get the airfield driving plan from aviation security, which makes it in consultation with the tower
  report-destinations:
    is: Koma því til AST og SST hvert hver þolandi er fluttur
    en: See that AST and SST learn where each casualty is taken
    section: 5.11
    each_level: yes
  report-count:
    is: Taka saman tölur talningapósta og segja VST hve margir þolendur eru og hvar
    en: Add up the counting posts' figures and tell VST how many casualties there are and where
    section: 6.9
    who: [security-lead, security-deputy]
    each_level: yes

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [orders, resources, deputies]
  - heading:
      is: Önnur verk
      en: Other tasks
    do:
      - inner-cordon
      - cordon-posts
      - counting
      - traffic
      - airside-driving
      - lead
      - guard-ssl
      - guard-areas
      - report-count
      - report-destinations
      - preserve
