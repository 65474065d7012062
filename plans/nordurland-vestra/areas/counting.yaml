name:
  is: Talning og skráning
  en: Counting and registration
section: 6.9
talk_groups:
  - use: Blár 5-3
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan, nema atvikaáætlun segi annað
  en: The police, unless the incident plan says otherwise
land:
  is: Á SLY, inn og út af söfnunarsvæðum og við YL
  en: At SLY, in and out of the collection areas, and at YL
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-3 er talhópur gæslustjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-3 is that of the security chief, who runs it.

duties:
  count-sly:
    is: Telja þolendur eftir lit úr bráðaflokkun
    en: Count casualties by triage colour
  triage-figures:
    is: Gefa gæslustjóra tölurnar úr bráðaflokkun
    en: Give the triage figures to the security chief
    who: [rescue-lead]
    each_level: yes
  count-sss:
    is: Telja alla þolendur sem koma og fara
    en: Count every casualty in and out
    conflict:
      is: Í 6.4 telja greiningarsveit og björgunarsveitir á SSS en í 6.9 sér lögreglan um talningu, nema atvikaáætlun segi annað.
      en: In 6.4 the medical team and rescue teams count at SSS, but in 6.9 the police do the counting unless the incident plan says otherwise.
  confirm-sss:
    is: Staðfesta tölurnar með reglulegu millibili
    en: Confirm the figures at regular intervals
  count-ssl:
    is: Telja látna inn
    en: Count the dead in
  register-ssl:
    is: Skrá látna og líkamshluta
    en: Register the dead and body parts
  count-out:
    is: Telja alla þolendur sem fara út um YL
    en: Count every casualty who leaves through YL
    uncertain:
      is: Áætlunin lætur telja þá sem fara út fyrir YL en nefnir hvorki hlið né talningu við þyrlur. Póstarnir HLIÐ og LÞ standa fyrir þá talningu.
      en: The plan has those who leave YL counted, but names neither a gate nor a count at helicopters. The posts HLIÐ and LÞ stand for that count.
  keep-stubs:
    is: Taka afrifu af hverju greiningarspjaldi á síðasta talningapósti
    en: Take the stub of each triage tag at the last counting post
  collate:
    is: Leggja saman tölur allra talningapósta
    en: Add up the figures from all counting posts
    who: [security-lead, security-deputy]
  report:
    is: Segja VST og AST hve margir eru á hverjum stað
    en: Tell VST and AST how many are at each place
    each_level: yes
    who: [security-lead, security-deputy]

lists:
  - heading:
      is: Á SLY
      en: At SLY
    do: [count-sly, triage-figures]
  - heading:
      is: Á SSS
      en: At SSS
    do: [count-sss, confirm-sss]
  - heading:
      is: Á SSL
      en: At SSL
    do: [count-ssl, register-ssl]
  - heading:
      is: Af vettvangi
      en: Leaving the scene
    do: [count-out, keep-stubs]
  - heading:
      is: Samantekt
      en: Totals
    do: [collate, report]
