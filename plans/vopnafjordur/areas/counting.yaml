name:
  is: Talning og skráning
  en: Counting and registration
section: 6.9
talk_groups:
  - use: Blár 7-3
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan og björgunarsveitir
  en: The police and rescue teams
land:
  is: Á SLY, inn og út af söfnunarsvæðum og við YL
  en: At SLY, in and out of the collection areas, and at YL

duties:
  count-sly:
    is: Telja þolendur eftir lit úr bráðaflokkun
    en: Count casualties by triage colour
  count-out-sly:
    is: Telja þá sem eru fluttir af SLY
    en: Count those taken from SLY
    if_applicable: yes
  count-sss:
    is: Telja alla sem koma á SSS og fara þaðan
    en: Count everyone in and out of SSS
  count-ssl:
    is: Telja látna inn og út
    en: Count the dead in and out
  register-ssl:
    is: Skrá látna og líkamshluta
    en: Register the dead and body parts
  count-out:
    is: Telja alla þolendur sem fara út um YL, með bíl eða flugi
    en: Count every casualty who leaves through YL, by road or air
  keep-stubs:
    is: Taka afrifu af hverju greiningarspjaldi á síðasta talningapósti
    en: Take the stub of each triage tag at the last counting post
  tally:
    is: Færa númer hvers greiningarspjalds undir réttan lit, og tímann við fimmta hvert
    en: Enter each triage tag's number under its colour, and the time at every fifth
    section: 13.1
  hand-in:
    is: Afhenda gæslustjóra útfyllt talningablöð
    en: Hand completed tally sheets to the security chief
    section: 13.1
  collate:
    is: Leggja saman tölur allra talningapósta
    en: Add up the figures from all counting posts
    who: [security-lead, security-deputy]
  report:
    is: Segja VST og AST hve margir eru á hverjum stað
    en: Tell VST and AST how many are at each place
    who: [security-lead, security-deputy]
    each_level: yes

lists:
  - heading:
      is: Á SLY
      en: At SLY
    do: [count-sly, count-out-sly]
  - heading:
      is: Á SSS
      en: At SSS
    do: [count-sss]
  - heading:
      is: Á SSL
      en: At SSL
    do: [count-ssl, register-ssl]
  - heading:
      is: Af vettvangi
      en: Leaving the scene
    do: [count-out, keep-stubs]
  - heading:
      is: Á öllum póstum
      en: At every post
    do: [tally, hand-in]
  - heading:
      is: Samantekt
      en: Totals
    do: [collate, report]
