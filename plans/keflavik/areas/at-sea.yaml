name:
  is: Röð aðgerða á sjó
  en: Order of actions at sea
section: 7.8
talk_group: VHF 16
talk_groups:
  - levels: [emergency-sea]
    use: VHF 5
    condition:
      is: ef VST eða AST velur hana sem vinnurás björgunarsveita
      en: if VST or AST chooses it as working channel for rescue teams
  - levels: [emergency-sea]
    use: VHF 10
    condition:
      is: ef VST eða AST velur hana sem vinnurás skipa og báta
      en: if VST or AST chooses it as working channel for ships and boats
  - levels: [emergency-sea]
    use: AST-2
    condition:
      is: milli stjórnenda á sjó og í landi, ásamt endurvarpsrás 9
      en: between commanders at sea and ashore, along with repeater channel 9
led_by:
  is: LHG (JRCC). Fyrsti bátur á staðinn stjórnar þar uns annað er ákveðið
  en: LHG (JRCC). The first boat on scene commands there until told otherwise
sea:
  is: Uppgefið biðsvæði á sjó og slysstaðurinn
  en: The stated waiting area at sea and the crash site

duties:
  ready-boats:
    is: Búa báta til brottfarar
    en: Get the boats ready
  report:
    is: Tilkynna LHG brottför á VHF rás 16
    en: Report departure to LHG on VHF channel 16
  information:
    is: Fá staðsetningu og umfang slyssins hjá JRCC
    en: Get the position and scale of the crash from JRCC
    each_level: yes
  to-waiting-area:
    is: Halda á biðsvæðið sem gefið er upp
    en: Head for the stated waiting area
  no-orders:
    is: Stefna á slysstað ef biðsvæði er óákveðið eða fyrirmæli um aðkomu vantar
    en: Head for the crash site if no waiting area is set, or if you have no orders for the approach
    if_applicable: yes
    steps:
      report-approach:
        is: Láta vita þegar nær dregur
        en: Report as you get close
      await-orders:
        is: Bíða eftir fyrirmælum LHG
        en: Wait for orders from LHG
  first-boat:
    is: Taka stjórn á slysstað ef þið komið fyrst, uns annað er ákveðið
    en: Take command on scene if you arrive first, until told otherwise
    if_applicable: yes

lists:
  - levels: [emergency-sea]
    do: [ready-boats, report, information, to-waiting-area, no-orders, first-boat]
    note:
      is: Skipulagið breytist ef aðgerðin verður löng, flókin eða fjarri landi.
      en: The organisation changes if the operation is long, complex or far from shore.
