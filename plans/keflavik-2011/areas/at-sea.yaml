name:
  is: Röð aðgerða á sjó
  en: Order of actions at sea
section: 7.8
talk_group: VHF 16
talk_groups:
  - levels: [emergency-sea]
    use: VHF 5
    condition:
      is: sem vinnurás viðbragðsaðila, ákveði VST eða AST það
      en: as the responders' working channel, if VST or AST so decides
  - levels: [emergency-sea]
    use: VHF 10
    condition:
      is: sem vinnurás skipa og báta, ákveði VST eða AST það
      en: as the working channel for ships and boats, if VST or AST so decides
led_by:
  is: LHG/VSS velur björgunarstjóra á slysstað; fram að því stjórnar fyrsti bátur
  en: LHG/VSS names the rescue chief at the site; until then the first boat leads
sea:
  is: Uppgefið biðsvæði á sjó, annars í átt að slysstað
  en: The announced waiting area at sea, or else towards the crash site

duties:
  ready-boats:
    is: Búa bátana til ferðar
    en: Get the boats ready
  report-departure:
    is: Láta LHG/VSS vita af brottför á VHF 16
    en: Report your departure to LHG/VSS on VHF 16
  get-details:
    is: Fá stað og umfang slyssins hjá LHG/VSS á leiðinni
    en: Get the position and size of the crash from LHG/VSS on the way
    each_level: yes
  to-waiting-area:
    is: Stefna á biðsvæðið sem gefið var upp
    en: Head for the announced waiting area
  no-waiting-area:
    is: Stefna á slysstaðinn ef biðsvæði hefur ekki verið ákveðið eða báturinn hefur ekki fengið fyrirmæli um aðkomu
    en: Head for the crash site if no waiting area is set, or if the boat has no orders on how to approach
    if_applicable: yes
    steps:
      report-approach:
        is: Láta vita þegar nær dregur
        en: Report as you get close
      await-orders:
        is: Bíða uns LHG/VSS gefur fyrirmæli
        en: Wait for orders from LHG/VSS
  first-boat:
    is: Taka stjórnina, sé báturinn fyrstur á staðinn, uns annað er tilkynnt
    en: If yours is the first boat there, take command until told otherwise
    if_applicable: yes

lists:
  - levels: [emergency-sea]
    do: [ready-boats, report-departure, get-details, to-waiting-area, no-waiting-area, first-boat]
    note:
      is: Skipulagið breytist ef aðgerðin verður löng, flókin eða fjarri landi.
      en: The organisation changes if the operation is long, complex or far from shore.
  - levels: [emergency-sea]
    note:
      is: VST í landi sér um móttöku (LAND), aðhlynningu og flutning eftir þörfum (§7.5.3).
      en: VST ashore sees to reception (LAND), care and transport as needed (§7.5.3).
    uncertain:
      is: Í §7.5.3 er talað um móttöku í landi en hvorki er nefndur staður né talning þar. Hér er gert ráð fyrir að átt sé við móttöku þolenda (LAND).
      en: §7.5.3 speaks of reception ashore, but names no place and no count there. It is taken to mean receiving casualties (LAND).
