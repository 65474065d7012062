name:
  is: Rannsóknarnefnd samgönguslysa (RNSA)
  en: Transport accident investigation board (RNSA)
section: 8.1.24

duties:
  own-rules:
    is: Fylgja starfsreglum nefndarinnar
    en: Follow the board's rules of procedure
  to-office:
    is: Koma saman í húsnæði RNSA
    en: Assemble at RNSA's premises
  review:
    is: Rifja upp hlutverk og verklag
    en: Go over your role and procedures
  transport:
    is: Útvega nefndarmönnum far á slysstað
    en: Arrange members' transport to the crash site
  to-site:
    is: Halda strax um MÓT á slysstað
    en: Go at once via MÓT to the crash site
  contact:
    is: Hafa samband við vettvangsstjóra og björgunarstjóra við komu
    en: Contact the on-scene commander and rescue chief on arrival
    who: [rnsa-head]
  brief:
    is: Segja þeim frá starfi nefndarinnar og hvaða aðstoð hún gæti þurft
    en: Brief them on the board's work and any help it may need
    who: [rnsa-head]
  procedures:
    is: Fylgja lögum og verklagi nefndarinnar á vettvangi
    en: Follow the law and the board's procedures at the scene
  airport-management:
    is: Hafa samband við flugvallarstjórn þegar björgun er lokið
    en: Contact airport management once the rescue is over
    section: 5.10
  media-access:
    is: Ákveða aðgang fjölmiðla að vettvangi eftir að björgun lýkur
    en: Decide on media access to the scene after the rescue
    section: 5.9
  release-wreck:
    is: Heimila að flakið sé fjarlægt þegar nefndin hefur lokið störfum
    en: Allow the wreck to be removed once the board has finished its work
    section: 5.10

lists:
  - levels: [uncertainty]
    do: [own-rules]
  - levels: [alert]
    do: [to-office, review, transport, own-rules]
  - levels: [emergency]
    do: [to-site, contact, brief, procedures, airport-management, media-access, release-wreck]
    note:
      is: Yfirmaður hefur samband þegar komið er á flugvöllinn.
      en: The head makes contact on reaching the airport.
  - levels: [emergency-sea]
    do: [to-site, contact, brief, procedures, airport-management, media-access, release-wreck]
    note:
      is: Yfirmaður hefur samband þegar komið er á SLY.
      en: The head makes contact on reaching SLY.
