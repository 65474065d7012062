name:
  is: Flugöryggisverðir Keflavíkurflugvallar ohf.
  en: Keflavík airport security guards
section: 8.36
takes_up: [mot, waiting-areas, cordons]

duties:
  centre-ready:
    is: Hafa aðgerðastjórnstöðina klára
    en: Have the command centre ready for use
  log-at-mot:
    is: Manna MÓT til að skrá bjargir
    en: Staff MÓT to log resources
  open-gate:
    is: Opna neyðarhlið 8
    en: Open emergency gate 8
    conflict:
      is: Í §8.36 er neyðarhlið 8 opnað en það er ekki meðal aðkomuleiða í §2.6.
      en: §8.36 has emergency gate 8 opened, but it is not among the access routes in §2.6.
  rep-ast:
    is: Senda starfsmann í AST
    en: Provide someone to work in AST
  check-routes:
    is: Kanna líklegar leiðir og merkingar með turni og flutningastjóra, miðað við braut og aðflug
    en: Check likely routes and markings with the tower and transport chief, given the runway and approach
  radio-transport:
    is: Ná sambandi við flutningastjóra á Av_4
    en: Reach the transport chief on Av_4
    who: [leader]
  guide-at-mot:
    is: Manna MÓT og vísa björgum leið um völlinn
    en: Staff MÓT and show resources their route across the airport
  mark-routes:
    is: Varða leiðirnar MÓT–SLY og SLY–SSS eins og turninn segir til um
    en: Mark the routes MÓT–SLY and SLY–SSS as the tower directs
  watch-traffic:
    is: Hafa eftirlit með akstri sjúkra- og neyðarbíla á vellinum
    en: Supervise the driving of ambulances and emergency vehicles within the airport
  guide-traffic:
    is: Vísa bílunum leið eða skipuleggja fylgd eftir þörfum, í samráði við turn og flutningastjóra
    en: Guide those vehicles or arrange escorts as needed, in consultation with the tower and transport chief
  escort-fire:
    is: Veita Brunavörnum Suðurnesja og Slökkviliði Sandgerðis fylgd á SLY án tafar
    en: Escort Brunavarnir Suðurnesja and the Sandgerði fire brigade to SLY at once
  driving-plan:
    is: Skipuleggja akstur á vellinum í samráði við turninn og upplýsa gæslustjóra
    en: Plan airside driving in consultation with the tower, and inform the security chief
    section: 5.5
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [centre-ready]
  - levels: [alert]
    do: [log-at-mot, open-gate, radio-transport, rep-ast, check-routes, driving-plan]
  - levels: [emergency]
    do: [guide-at-mot, open-gate, escort-fire, radio-transport, rep-ast, driving-plan, mark-routes, watch-traffic, guide-traffic]
  - levels: [emergency-sea]
    do: [centre-ready]
    uncertain:
      is: Setningin endar í miðjum klíðum og er sú sama og á óvissustigi. Hér er gert ráð fyrir að önnur verkefni séu engin.
      en: The sentence breaks off and is the same as at Uncertainty. It is read as giving no other duties.
