name:
  is: Kennslanefnd ríkislögreglustjóra
  en: National identification commission
section: 8.30
takes_up: [ssl]

duties:
  assemble:
    is: Koma saman hjá ríkislögreglustjóra á Skúlagötu 21
    en: Assemble at the national police commissioner's office, Skúlagata 21
  review:
    is: Rifja upp verklag og hlutverk nefndarinnar
    en: Go over your procedures and role
  car-ready:
    is: Hafa bíl kláran til að aka nefndinni á flugvöllinn, verði slys
    en: Have a car ready to take the commission to the airport if there is a crash
  to-ssl-airport:
    is: Halda strax um MÓT á SSL í húsnæði Vallarvina
    en: Go at once through MÓT to SSL in the Vallarvinir premises
    conflict:
      is: SSL er hjá Airport Associates samkvæmt §2.5, §6.6 og §8.35 en §8.30 nefnir húsnæði Vallarvina. Ekki kemur fram hvort það er sama húsið.
      en: §2.5, §6.6 and §8.35 put SSL at Airport Associates, but §8.30 names the Vallarvinir premises. The plan does not say whether that is the same building.
  to-ssl:
    is: Halda strax um MÓT á SSL
    en: Go at once through MÓT to SSL
  report-departure:
    is: Láta FMR í SST vita þegar lagt er af stað
    en: Tell FMR in SST when you set off
  contact-ast:
    is: Ná í AST við komu á völlinn; AST tengir nefndina við aðgerðirnar
    en: On reaching the airport, contact AST, which fits the commission into the operation
    who: [leader]
  contact-ast-site:
    is: Ná í AST við komu á SLY; AST tengir nefndina við aðgerðirnar
    en: On reaching SLY, contact AST, which fits the commission into the operation
    who: [leader]
  lead-ssl:
    is: Skipuleggja starfið innan SSL og stýra því
    en: Organise and direct the work inside SSL
    who: [leader]
  assess-help:
    is: Meta hvort kalla þarf til aðstoð
    en: Judge whether outside help is needed
    each_level: yes
    who: [leader]
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9

lists:
  - levels: [alert]
    do: [assemble, review, car-ready]
    note:
      is: Boðin koma frá FMR.
      en: The call comes from FMR.
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang. Í §4.2 er einingin aðeins boðuð á rauðu.
      en: The heading says “small and large”, read as every scope. §4.2 calls the unit only at red.
  - levels: [emergency]
    do: [report-departure, to-ssl-airport, report-mot, contact-ast, lead-ssl, assess-help]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang.
      en: The heading says “small and large”, read as every scope.
  - levels: [emergency-sea]
    do: [report-departure, to-ssl, report-mot, contact-ast-site, lead-ssl, assess-help]
  - levels: [emergency, emergency-sea]
    note:
      is: Verklagsreglur nefndarinnar gilda á vettvangi.
      en: The commission's own procedures apply at the scene.
