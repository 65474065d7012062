name:
  is: Röð aðgerða á sjó
  en: Order of actions at sea
section: 7.9
talk_group: VHF 16
talk_groups:
  - levels: [emergency-sea]
    use: VHF 5
    condition:
      is: vinnurás viðbragðsaðila, ef VST eða AST ákveður
      en: working channel for responders, if VST or AST so decides
  - levels: [emergency-sea]
    use: VHF 10
    condition:
      is: vinnurás skipa og báta, ef VST eða AST ákveður
      en: working channel for ships and boats, if VST or AST so decides
led_by:
  is: LHG (JRCC). Fyrsti bátur á staðinn er OSC uns JRCC ákveður annað
  en: LHG (JRCC). The first boat on scene is OSC until JRCC decides otherwise
sea:
  is: Uppgefið biðsvæði á sjó og slysstaðurinn
  en: The stated waiting area at sea and the crash site

duties:
  ready-boats:
    is: Búa báta til brottfarar
    en: Get the boats ready
  report:
    is: Tilkynna LHG (JRCC) eða OSC brottför á VHF rás 16
    en: Report departure to LHG (JRCC) or the OSC on VHF channel 16
  information:
    is: Fá hjá OSC það sem hann og turninn vita um stað og umfang
    en: Get from the OSC what the OSC and the tower know of the position and scale
  to-waiting-area:
    is: Halda á biðsvæðið sem gefið er upp
    en: Head for the stated waiting area
  no-orders:
    is: Stefna á slysstað ef biðsvæði er óákveðið eða fyrirmæli um aðkomu vantar
    en: Head for the crash site if no waiting area is set or you have no orders for the approach
    if_applicable: yes
    steps:
      report-approach:
        is: Láta vita þegar nær dregur
        en: Report as you get close
      await-orders:
        is: Bíða eftir fyrirmælum LHG eða OSC
        en: Wait for orders from LHG or the OSC
  first-boat:
    is: Taka stjórn sem OSC ef þið komið fyrst, uns JRCC ákveður annað
    en: Take command as OSC if you arrive first, until JRCC decides otherwise
    conflict:
      is: Stjórnandi á slysstað á sjó situr uns AST ákveður annað samkvæmt §7.5.1.4, en §7.5 og §7.9 fela LHG (JRCC) þá ákvörðun.
      en: The commander at a crash site at sea serves until AST decides otherwise according to §7.5.1.4, but §7.5 and §7.9 give that decision to LHG (JRCC).
    if_applicable: yes
  land-casualties:
    is: Sigla með þolendur á lendingarstað björgunarbáta (LAND), eftir tilvísun lögreglu í landi
    en: Take casualties to the landing place (LAND), as the police ashore direct
    section: 8.15

lists:
  - levels: [emergency-sea]
    note:
      is: Skipulagið breytist ef aðgerðin verður löng, flókin eða fjarri landi.
      en: The organisation changes if the operation is long, complex or far from shore.
    do: [ready-boats, report, information, to-waiting-area, no-orders, first-boat, land-casualties]
