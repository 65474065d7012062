name:
  is: Starfsfólk flugfélaga og veitingasölu og húsvörður í flugstöð
  en: Airline staff, catering staff and the terminal caretaker
section: 8.7
takes_up: [sly, ssa, media, ast]

duties:
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  vest:
    is: Fara í öryggisvesti
    en: Put on a safety vest
  lock-doors:
    is: Kalla fólk inn af flughlaðinu og læsa dyrunum þangað
    en: Call people in from the apron and lock the doors to it
  hatch:
    is: Loka farangurslúgunni
    en: Close the baggage hatch
  calm:
    is: Hughreysta þá sem eru í uppnámi
    en: Calm anyone who is distressed
  airline-vest:
    is: Fara í öryggisvesti
    en: Put on a safety vest
  airline-lock-doors:
    is: Kalla fólk inn af flughlaðinu og læsa dyrunum þangað
    en: Call people in from the apron and lock the doors to it
  airline-gate:
    is: Loka hliðinu að brautinni og hleypa aðeins þeim inn sem hafa hlutverk
    en: Close the gate to the runway and admit only those with duties
  airline-monitor:
    is: Fylgjast með hvort boð koma um afboðun eða neyðarstig og láta annað starfsfólk flugstöðvarinnar vita
    en: Watch for a stand-down or Emergency and tell the other terminal staff
    each_level: yes
  airline-calm:
    is: Hughreysta þá sem eru í uppnámi
    en: Calm anyone who is distressed
  airline-manifest:
    is: Koma réttum nafnalista og farmskrá til AST á ast.akureyri@simnet.is
    en: Get the correct name list and cargo manifest to AST at ast.akureyri@simnet.is
  airline-to-ssa:
    is: Senda fulltrúa á SSA til að upplýsa aðstandendur og aðstoða erlenda ríkisborgara
    en: Send someone to SSA to inform relatives and help foreign nationals
    section: 6.8
    if_applicable: yes

lists:
  - levels: [uncertainty]
    do: [review]
  - levels: [alert, emergency, emergency-sea]
    heading:
      is: Húsvörður og veitingasala
      en: Caretaker and catering staff
    do: [vest, lock-doors, hatch, calm]
  - levels: [alert]
    heading:
      is: Starfsfólk flugfélaga
      en: Airline staff
    do: [airline-vest, airline-lock-doors, airline-gate, airline-calm, airline-monitor]
  - levels: [emergency, emergency-sea]
    heading:
      is: Starfsfólk flugfélaga
      en: Airline staff
    do: [airline-vest, airline-lock-doors, airline-gate, airline-manifest, airline-monitor, airline-calm, airline-to-ssa]
