name:
  is: Talning og skráning
  en: Counting and registration
section: 6.9
talk_groups:
  - use: Blár 6-3
    condition:
      is: talhópur gæslustjóra, ef fjarskiptum er skipt upp
      en: the security chief's group, if radio traffic is split
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Akureyri og björgunarsveitir
  en: Akureyri police and rescue teams
land:
  is: Á slysstað, við söfnunarsvæðin og þar sem farið er út fyrir YL
  en: At the crash site, at the collection areas and where people pass out through YL

duties:
  count-sly:
    is: Fá fyrstu tölur úr bráðaflokkun hjá björgunarstjóra
    en: Get the first figures from triage from the rescue chief
  count-sss:
    is: Telja alla sem koma á SSS og fara þaðan
    en: Count everyone into and out of SSS
  record-ssl:
    is: Skrá látna og líkamshluta á SSL
    en: Record the dead and body parts at SSL
  count-exits:
    is: Telja alla þolendur sem fara út fyrir YL
    en: Count every casualty who passes out through YL
  stubs:
    is: Halda eftir afrifu greiningarspjalds þegar þolandi fer af SSS eða út fyrir YL
    en: Keep the triage tag's stub when a casualty leaves SSS or passes out through YL
  stub-destination:
    is: Skrifa áfangastaðinn á afrifuna
    en: Write the destination on the stub
  label-sheet:
    is: "Merkja talningablaðið: staður, nafn þess sem telur og númer blaðs"
    en: "Label the tally sheet: post, counter's name and sheet number"
    section: 13.3
  tally:
    is: Færa númer hvers spjalds undir réttan lit og skrá tímann við fimmta hvert
    en: Enter each tag number under its colour and note the time at every fifth
    section: 13.3
  hand-in:
    is: Afhenda gæslustjóra talningablöðin
    en: Hand the tally sheets to the security chief
    section: 13.3
  report:
    is: Leggja saman tölur póstanna og segja VST og AST hve margir eru hvar
    en: Add up the posts' figures and tell VST and AST how many are where
    each_level: yes
    who: [security-lead]

lists:
  - do: [label-sheet, count-sly, count-sss, tally, stubs, stub-destination, count-exits, record-ssl, hand-in, report]
