name:
  is: Slysstaður (SLY)
  en: Crash site (SLY)
section: 6.4
talk_groups:
  - levels: [uncertainty, alert, emergency]
    use: VHF FES (Av_1)
  - levels: [emergency-sea]
    use: VHF 16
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
post: SLY
led_by:
  is: Björgunarstjóri. Yfirmaður greiningarsveitar HSS tekur við bráðaflokkun og forgangsröðun
  en: Rescue chief. The HSS triage team leader takes over triage and transport priority
staffed_by:
  is: Flugvallarslökkviliðið, Brunavarnir Suðurnesja, Slökkvilið Sandgerðis, lögregla, sjúkraflutningafólk SHS, greiningarsveitir HSS og LSH og björgunarsveitir af svæðum 1 og 2
  en: The airport and Sandgerði fire brigades, Brunavarnir Suðurnesja, police, SHS ambulance crews, the HSS and LSH triage teams, and rescue teams of areas 1 and 2
land:
  is: Slysstaðurinn og umhverfi hans, oft innan innri lokunar
  en: The site and its surroundings, often bounded by the inner cordon
sea:
  is: Þar sem flakið er; það getur legið dreift
  en: Where the wreck is; it may be scattered

duties:
  fire:
    is: Slökkva eld og verjast íkveikju og mengun
    en: Put out fire and guard against ignition and pollution
    who: [fire-brigades]
  save-lives:
    is: Veita lífsbjargandi hjálp
    en: Give life-saving aid
    who: [fire-brigades, triage-teams, ambulance-crews, rescue-teams]
  rescue:
    is: Ná fólki úr flakinu
    en: Get people out of the wreck
    who: [fire-brigades, rescue-teams]
  carry:
    is: Bera slasaða burt frá flakinu
    en: Carry the injured away from the wreck
    who: [fire-brigades, rescue-teams]
  lead-triage:
    is: Gefa sig fram við björgunarstjóra, taka við stjórn bráðaflokkunar og raða til flutnings á SSS
    en: Report to the rescue chief, take over triage and set the order of transport to SSS
    who: [hss-triage-leader]
    conflict:
      is: Yfirmaður greiningarsveitar HSS á bæði að stýra bráðaflokkun á SLY (§6.4) og áverkamati á SSS (§6.5). Ekki kemur fram hvort gengur fyrir.
      en: The HSS triage team leader is to direct both triage at SLY (§6.4) and assessment at SSS (§6.5). The plan does not say which comes first.
  triage:
    is: Bráðaflokka þolendur
    en: Triage the casualties
    who: [triage-teams, ambulance-crews, rescue-teams]
  care:
    is: Hlúa að þolendum
    en: Care for the casualties
    who: [triage-teams, ambulance-crews, rescue-teams]
  search:
    is: Leita í kringum flakið
    en: Search around the wreck
    who: [rescue-teams]
  prepare:
    is: Búa slasaða undir ferðina á SSS
    en: Prepare the injured for the move to SSS
    who: [triage-teams, ambulance-crews, rescue-teams]
  direct-loading:
    is: Stýra hleðslu
    en: Direct the loading
    who: [hss-triage-leader, rescue-teams]
  load:
    is: Koma slösuðum í sjúkrabíla
    en: Load the ambulances
    who: [ambulance-crews, rescue-teams]
  count:
    is: Telja þá sem fara á SSS
    en: Count those leaving for SSS
    who: [chief-security, police]
  transport:
    is: Aka slösuðum á SSS
    en: Drive the injured to SSS
    who: [ambulance-crews, rescue-teams]
  clean-up:
    is: Hreinsa svæðið
    en: Clean up the site
    who: [fire-brigades]

lists:
  - levels: [uncertainty, alert, emergency, emergency-sea]
    do: [fire, save-lives, rescue, carry, lead-triage, triage, care, search, prepare, direct-loading, load, count, transport, clean-up]
    note:
      is: Forðast skal að spilla ummerkjum. RNF og rannsóknarlögregla vinna hér eftir eigin áætlun og lúta ekki björgunarstjóra.
      en: Avoid disturbing evidence. RNF and police investigators work here to their own plan, not under the rescue chief.
