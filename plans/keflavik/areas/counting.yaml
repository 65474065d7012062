name:
  is: Talning og skráning
  en: Counting and registration
section: 6.9
talk_group: Blár 2-3
talk_groups:
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Suðurnesjum og björgunarsveitir
  en: Suðurnes police and rescue teams
land:
  is: Við söfnunarsvæðin og þar sem farið er út fyrir YL
  en: At the collection areas and where people pass out through YL

duties:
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
    is: Halda eftir afrifu greiningarspjalds á síðasta talningapósti
    en: Keep the triage tag's stub at the last counting post
  tally:
    is: Færa númer hvers spjalds undir réttan lit og skrá tímann við fimmta hvert
    en: Enter each tag number under its colour and note the time at every fifth
    section: 13.1
  label-sheet:
    is: Merkja hvert blað með talningastað, nafni þess sem telur og blaðnúmeri
    en: Mark each sheet with the post, the counter's name and the sheet number
    section: 13.1
  hand-in:
    is: Afhenda gæslustjóra talningablöðin
    en: Hand the tally sheets to the security chief
    section: 13.1
  report:
    is: Leggja saman tölur póstanna og segja VST fjölda og staðsetningu
    en: Add up the posts' figures and give VST numbers and locations
    who: [security-lead, security-deputy]
    each_level: yes

lists:
  - do: [label-sheet, tally, count-sss, record-ssl, count-exits, stubs, hand-in, report]
