name:
  is: Talning og skráning
  en: Counting and registration
section: 6.9
talk_group: Av_3
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Björgunarsveitir og lögreglan á Suðurnesjum
  en: Rescue teams and Suðurnes police
land:
  is: Á SLY, við söfnunarsvæðin og þar sem farið er út fyrir YL
  en: At SLY, at the collection areas and where people pass out through YL

duties:
  count-site:
    is: Telja þolendur á SLY eftir lit úr bráðaflokkun
    en: Count casualties at SLY by triage colour
  count-out-site:
    is: Telja þá sem fara af SLY
    en: Count those who leave SLY
    if_applicable: yes
  count-sss:
    is: Telja alla sem koma á SSS og fara þaðan
    en: Count everyone into and out of SSS
  count-ssl:
    is: Skrá látna og líkamshluta inn á SSL og út
    en: Log the dead and body parts into and out of SSL
  count-exit:
    is: Telja út þá sem fara af vettvangi í bíl eða flugi
    en: Count out those who leave the scene by road or air
  stubs:
    is: Halda eftir afrifu greiningarspjalds á síðasta pósti
    en: Keep the triage tag's stub at the last post
  sheets:
    is: Afhenda gæslustjóra talningablöðin
    en: Hand the tally sheets to the security chief
    section: 13.2
  report:
    is: Leggja saman tölur póstanna og segja VST og AST hve margir eru hvar
    en: Total the posts' figures and tell VST and AST how many are where
    each_level: yes
    who: [chief-security]
