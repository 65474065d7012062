name:
  is: Rannsóknarnefnd flugslysa
  en: Aircraft accident investigation board
section: 8.31

duties:
  own-rules:
    is: Fylgja starfsreglum RNF
    en: Follow RNF's own working rules
  assemble:
    is: Koma saman í húsnæði RNF
    en: Assemble at RNF's premises
  review:
    is: Rifja upp verklag og hlutverk nefndarinnar
    en: Go over your procedures and role
  arrange-transport:
    is: Útvega nefndinni far á slysstað
    en: Arrange the board's transport to the site
  to-site:
    is: Halda strax um MÓT á SLY
    en: Go at once through MÓT to SLY
  contact-airport:
    is: Ná í vettvangsstjóra og björgunarstjóra við komu á völlinn
    en: On reaching the airport, contact the on-scene commander and the rescue chief
    who: [leader]
  contact-site:
    is: Ná í vettvangsstjóra og björgunarstjóra við komu á SLY
    en: On reaching SLY, contact the on-scene commander and the rescue chief
    who: [leader]
  brief:
    is: Segja þeim hvað RNF mun gera og hvaða aðstoð gæti þurft
    en: Tell them what RNF will do and what help it may need
    who: [leader]
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9
  take-over:
    is: Taka við stjórn vettvangs þegar björgun er lokið
    en: Take over the scene once the rescue is over
    section: 5.10
  contact-management:
    is: Hafa samband við flugvallarstjórn þegar björgun er lokið
    en: Contact the airport's management once the rescue is over
    section: 5.10
  media-access:
    is: Ákveða aðgang fjölmiðla að vettvangi eftir björgun
    en: Decide the media's access to the scene after the rescue
    section: 5.9
  release-wreck:
    is: Heimila að flakið sé fjarlægt þegar RNF hefur lokið störfum
    en: Allow the wreck to be removed once RNF has finished
    section: 5.10

lists:
  - levels: [uncertainty]
    do: [own-rules]
  - levels: [alert]
    do: [assemble, review, arrange-transport, own-rules]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang.
      en: The heading says “small and large”, read as every scope.
  - levels: [emergency]
    do: [to-site, report-mot, contact-airport, brief]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang.
      en: The heading says “small and large”, read as every scope.
  - levels: [emergency-sea]
    do: [to-site, report-mot, contact-site, brief]
  - levels: [emergency, emergency-sea]
    do: [take-over, contact-management, media-access, release-wreck]
    note:
      is: Lög og verklagsreglur RNF gilda um vinnuna á vettvangi.
      en: The law and RNF's procedures govern its work at the scene.
