name:
  is: Flugvernd Isavia
  en: Isavia aviation security
section: 8.1.26
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra um umferð frá MÓT
      en: with the transport chief on traffic from MÓT
  - levels: [emergency]
    use: Blár 2-4
    condition:
      is: við flutningastjóra um umferð frá MÓT
      en: with the transport chief on traffic from MÓT
takes_up: [mot, waiting-areas, cordons]

duties:
  staff-mot-logging:
    is: Senda fólk á MÓT til að skrá bjargir
    en: Send staff to MÓT to log resources
  open-gate:
    is: Opna neyðarhlið 19
    en: Open emergency gate 19
  to-apoc:
    is: Senda fulltrúa í APOC
    en: Send a representative to APOC
  plan-routes:
    is: Skipuleggja leiðir og merkingar með flugturni og flutningastjóra, út frá aðflugi og braut
    en: Plan routes and markings with the tower and transport chief, to suit the approach and runway
  flow:
    is: Halda umferð greiðri frá MÓT um hlið 19, með flutningastjóra á Blár 2-4
    en: Keep traffic moving from MÓT through gate 19, with the transport chief on Blár 2-4
  staff-mot-guiding:
    is: Senda fólk á MÓT til að vísa björgum leið um völlinn
    en: Send staff to MÓT to direct resources across the airfield
  mark-routes:
    is: Varða leiðirnar MÓT–SLY og SLY–SSS eins og flugturn segir til um
    en: Mark the routes MÓT–SLY and SLY–SSS as the tower directs
  supervise-driving:
    is: Hafa eftirlit með akstri neyðar- og sjúkrabíla á vellinum og leiðbeina þeim eða útvega fylgd eins og þarf, í samráði við flugturn og flutningastjóra
    en: Watch over emergency vehicles and ambulances on the airfield, and guide them or arrange escorts as needed, in consultation with the tower and transport chief
    steps:
      marked-routes:
        is: Varðaðar leiðir
        en: Marked routes
        if_applicable: yes
      escorts:
        is: Fylgd
        en: Escorts
        if_applicable: yes
      other-measures:
        is: Aðrar ráðstafanir til öryggis á vellinum
        en: Other measures for airfield safety
        if_applicable: yes
  contact-transport-chief:
    is: Ná sambandi við flutningastjóra
    en: Make contact with the transport chief
    who: [aviation-security-head]
  escort-fire:
    is: Fylgja liði Brunavarna Suðurnesja strax á SLY
    en: Escort the Suðurnes fire and ambulance service to SLY at once
  escort-hss:
    is: Fylgja liði HSS á SLY eða SSS
    en: Escort the HSS team to SLY or SSS
  brief-security-chief:
    is: Segja gæslustjóra frá akstursskipulagi vallarins
    en: Tell the security chief the airfield driving plan
    section: 5.6
    each_level: yes

lists:
  - levels: [uncertainty]
    scopes: [red]
    note:
      is: Flugvernd hefur engar skyldur á þessu stigi.
      en: Aviation security has no duties at this level.
    conflict:
      is: Fyrirsögnin í §8.1.26 nefnir grænt og gult óvissustig, en textinn segir flugvernd ekki heldur hafa skyldur á rauðu. Textanum er fylgt.
      en: The heading in §8.1.26 names green and yellow Uncertainty, but the text says there are no duties at red either. The text is followed.
  - levels: [alert]
    scopes: [yellow, red]
    do:
      - staff-mot-logging
      - open-gate
      - contact-transport-chief
      - to-apoc
      - plan-routes
      - brief-security-chief
      - flow
    note:
      is: Fyrsta kall til flutningastjóra fer um Blár 2-0.
      en: Make the first call to the transport chief on Blár 2-0.
  - levels: [emergency]
    do:
      - staff-mot-guiding
      - open-gate
      - escort-fire
      - contact-transport-chief
      - mark-routes
      - escort-hss
      - flow
      - supervise-driving
      - brief-security-chief
      - to-apoc
    uncertain:
      is: Fyrirsögnina vantar í §8.1.26. Listinn er talinn eiga við neyðarstig og er sýndur við allt umfang, enda boðar §4.3 flugvernd við það allt.
      en: The heading in §8.1.26 is missing. The list is taken as Emergency and shown at every scope, since §4.3 calls aviation security at all of them.
  - levels: [emergency-sea]
    note:
      is: Flugvernd fær aðeins verkefni ef AST biður sérstaklega um það.
      en: Aviation security has duties only if AST specifically asks.
