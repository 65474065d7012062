name:
  is: Röð aðgerða á sjó
  en: Order of actions at sea
section: 7.9
talk_group: VHF 16
talk_groups:
  - levels: [emergency-sea]
    use: Blár 7-0
    condition:
      is: við VST í landi, uns annað er ákveðið
      en: with VST ashore, until told otherwise
  - levels: [emergency-sea]
    use: VHF 10
    condition:
      is: ef VST eða AST velur hana sem vinnurás skipa og báta
      en: if VST or AST chooses it as working channel for ships and boats
  - levels: [emergency-sea]
    use: VHF 5
    condition:
      is: ef VST eða AST velur hana sem vinnurás viðbragðsaðila
      en: if VST or AST chooses it as working channel for responders
led_by:
  is: Fyrsti bátur á staðinn, uns LHG (MRCC) eða AST ákveður annað
  en: The first boat on scene, until LHG (MRCC) or AST decides otherwise
sea:
  is: Uppgefið biðsvæði á sjó og slysstaðurinn
  en: The stated waiting area at sea and the crash site
uncertain:
  is: Talhópur til VST í landi við slys á sjó er ritaður „Blár 71° – 0“. Lesið sem Blár 7-0, eins og í §8.13–8.17.
  en: The talk group for VST ashore in a crash at sea is printed as “Blár 71° – 0”. It is read as Blár 7-0, as in §8.13–8.17.

duties:
  ready-boats:
    is: Búa báta til brottfarar
    en: Get the boats ready
  report:
    is: Tilkynna LHG brottför á VHF 16
    en: Report departure to LHG on VHF 16
  information:
    is: Fá staðsetningu og umfang slyssins hjá VSS
    en: Get the position and scale of the crash from VSS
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
  bring-ashore:
    is: Sigla með þolendur á lendingarstaðinn (LAND) sem lögregla vísar á
    en: Bring casualties to the landing place (LAND) that the police direct you to
    section: 8.13

lists:
  - levels: [emergency-sea]
    note:
      is: Skipulagið breytist ef aðgerðin verður löng, flókin eða fjarri landi.
      en: The organisation changes if the operation is long, complex or far from shore.
    do: [ready-boats, report, information, to-waiting-area, no-orders, first-boat, bring-ashore]
