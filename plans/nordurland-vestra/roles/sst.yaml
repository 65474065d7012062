name:
  is: Samhæfingarstöðin (SST)
  en: National coordination centre (SST)
section: 5.7
talk_group: SST Blár

duties:
  staff:
    is: Manna SST eftir boðun frá 112
    en: Staff SST after the call-out from 112
    section: 5.9
  coordinate-districts:
    is: Samhæfa hjálp frá öðrum umdæmum og ríkisstofnunum
    en: Coordinate help from other districts and state agencies
  air-need:
    is: Spyrja AST hvaða bjargir þarf að senda með sjúkraflugvél eða þyrlu
    en: Ask AST which resources are needed by air ambulance or helicopter
    each_level: yes
    section: 5.9
  align-media:
    is: Samræma fréttir með lögreglu, RKÍ og Landsbjörg
    en: Align media information with the police, RKÍ and Landsbjörg
    each_level: yes
    section: 5.8
  site-ssa:
    is: Velja stað fyrir SSA utan umdæmisins; AST á lokaorðið
    en: Choose a site for SSA outside the district; AST has the last word
    section: 6.7
    if_applicable: yes
  foreign-nationals:
    is: Koma að aðstoð við erlenda ríkisborgara
    en: Take part in helping foreign nationals
    section: 6.7
    if_applicable: yes
  long-term-radio:
    is: Úthluta Blár 10-X ef aðgerðin dregst á langinn
    en: Allocate Blár 10-X for a long operation
    section: 7
    if_applicable: yes
  stand-down:
    is: Koma afboðun frá AST til 112
    en: Pass the stand-down from AST to 112
    section: 4.6
  consult-level:
    is: Vera AST til samráðs um breytt stig eða afboðun
    en: Confer with AST on a change of level or a stand-down
    section: 4.4
    if_applicable: yes
    each_level: yes

lists:
  - note:
      is: SST starfar eftir eigin stjórnskipulagsáætlun. Hér er aðeins það sem þessi áætlun nefnir.
      en: SST works to its own command plan. Only what this plan mentions is listed here.
    do: [staff, air-need, coordinate-districts, align-media, site-ssa, foreign-nationals, long-term-radio, consult-level]
  - heading:
      is: Við lok aðgerða
      en: At the end of the operation
    do: [stand-down]
