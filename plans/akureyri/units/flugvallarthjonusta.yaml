name:
  is: Flugvallarþjónusta Isavia á Akureyri
  en: Isavia airport services, Akureyri
section: 8.6
talk_groups:
  - use: FST-Boðun
    condition:
      is: boð frá flugturni
      en: the alarm from the tower
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við flugturn
      en: with the tower
takes_up: [sly, vst, ast, airport-manager, waiting-areas, cordons]

duties:
  fire-gear:
    is: Fara í slökkvigalla
    en: Put on fire gear
  engine-ready:
    is: Hafa slökkvibílinn tilbúinn syðst á flughlaðinu
    en: Ready the fire engine at the south end of the apron
  six-wheeler:
    is: Hafa Polaris-sexhjólið tilbúið
    en: Ready the Polaris six-wheeler
  clear-garage:
    is: Færa tæki út úr vélageymslunni og undirbúa SSS
    en: Move vehicles out of the machine shed and prepare for SSS
    uncertain:
      is: Lesa má §8.6 svo að SSS verði í vélageymslunni, en samkvæmt §6.4 er það í flugskýli 8.
      en: §8.6 can be read as putting SSS in the machine shed, but §6.4 puts it in hangar 8.
  radio:
    is: Ná sambandi við turn og aðra viðbragðsaðila eftir fjarskiptaskipulagi
    en: Make contact with the tower and other responders, following the radio plan
  watch-landing:
    is: Vakta lendinguna úr slökkvibílnum
    en: Watch the landing from the fire engine
  monitor:
    is: Fylgjast með hvort boð koma um afboðun eða neyðarstig
    en: Watch for a stand-down or Emergency
  member-ast:
    is: Velja fulltrúa í AST
    en: Name a member for AST
  member-vst:
    is: Velja fulltrúa í VST
    en: Name a member for VST
  respond:
    is: Aka slökkvibílnum á slysstað og hefja björgun
    en: Drive the fire engine to the crash site and start the rescue
    steps:
      arrival-report:
        is: Gefa komuskýrslu
        en: Give an arrival report
      fight-fire:
        is: Slökkva eld
        en: Put out fires
      rescue:
        is: Forða fólki úr hættu
        en: Get people out of danger
      care:
        is: Sinna fólkinu uns liðsauki kemur
        en: Care for them until more help arrives
  hand-over:
    is: Gefa varðstjóra Slökkviliðs Akureyrar stöðuna og fela honum stjórn á slysstað
    en: Brief the Akureyri fire brigade's duty officer and hand over command of the crash site
  refill:
    is: Fylla slökkvibílinn sem fyrst svo hann sé til taks fyrir sjúkraflug
    en: Refill the fire engine as soon as possible so it is ready for ambulance flights
  inspect-runway:
    is: Skoða brautina sem fyrst svo fljúga megi áfram
    en: Inspect the runway as soon as possible so flights can continue
  rafts:
    is: Fara með björgunarfleka á slysstað eða þangað sem bátar lenda
    en: Take life rafts to the crash site or to where the boats land
    if_applicable: yes
  trailer-to-site:
    is: Fara með neyðarkerruna að slysstað
    en: Take the emergency trailer to the crash site
  radio-sea:
    is: Ná sambandi við turninn á VHF rás 16 og TETRA
    en: Make contact with the tower on VHF channel 16 and TETRA
  staff-to-station:
    is: Koma af frívakt á slökkvistöð vallarins og hjálpa við undirbúning
    en: If off duty, go to the airport fire station and help prepare
  staff-attend:
    is: Koma á völlinn og taka verk eftir miðakerfinu
    en: Go to the airport and take tasks by the ticket system
  staff-gear:
    is: Fara í slökkvigalla eða öryggisvesti
    en: Put on fire gear or a safety vest
  staff-marked-gear:
    is: Fara í merktan hlífðar- og öryggisfatnað
    en: Put on marked protective and safety clothing
  staff-radio:
    is: Ná sambandi við turn og aðra viðbragðsaðila eftir fjarskiptaskipulagi
    en: Make contact with the tower and other responders, following the radio plan
  staff-trailer-ready:
    is: Draga neyðarkerruna út úr vélageymslunni og hafa hana tilbúna
    en: Bring the emergency trailer out of the machine shed and have it ready
  staff-cones-ready:
    is: Taka til keilur eða aðrar akstursmerkingar fyrir hjálparlið
    en: Get out cones or other route markers for responders
  staff-clear-sss:
    is: Sjá um að tæki og annað sé fært út úr SSS eftir þörfum
    en: Arrange to move vehicles and other things out of SSS as needed
  staff-prepare-traffic:
    is: Búa sig undir að stýra umferð að vellinum og innan hans
    en: Prepare to direct traffic into and around the airport
  staff-sss:
    is: Útbúa SSS
    en: Set up SSS
  staff-sss-station:
    is: Útbúa SSS í slökkvistöðinni
    en: Set up SSS in the fire station
    conflict:
      is: Við slys á sjó er SSS í slökkvistöðinni samkvæmt §8.6, en á landtökustað slasaðra samkvæmt §6.4. §7.8 felur AST valið.
      en: For a crash at sea SSS is in the fire station according to §8.6, but where casualties come ashore according to §6.4. §7.8 leaves the choice to AST.
  staff-ssl-signs:
    is: Setja upp skilti sem vísa á SSL
    en: Put up signs to SSL
  staff-trailer-to-site:
    is: Fara með neyðarkerruna að slysstað
    en: Take the emergency trailer to the crash site
  staff-mark-routes:
    is: Merkja akstursleiðir sem fyrst með keilum og flöggum
    en: Mark the routes with cones and flags as soon as possible
  staff-gates:
    is: Stýra hliðum og halda óþarfa umferð utan vallar
    en: Control the gates and keep needless traffic out
  staff-assist-vst:
    is: Liðsinna VST eftir föngum, meðal annars með tækjum og búnaði vallarins
    en: Help VST in every way possible, including with the airport's vehicles and equipment
  staff-assist-scene:
    is: Hjálpa til á vettvangi
    en: Help at the scene
  staff-direct-traffic:
    is: Stýra umferð um völlinn með gæslustjóra og turni og gæta að sjúkraflugi og neyðarakstri
    en: Direct airfield traffic with the security chief and the tower, allowing for ambulance flights and emergency vehicles
  staff-inspect-runway:
    is: Skoða brautina sem fyrst svo fljúga megi áfram
    en: Inspect the runway as soon as possible so flights can continue

lists:
  - levels: [emergency-sea]
    note:
      is: Listinn er annar en á neyðarstigi á landi.
      en: The list differs from the one for Emergency on land.
    uncertain:
      is: Á neyðarstigi á landi er valinn fulltrúi í VST, en það vantar við slys á sjó. Það gæti hafa fallið niður.
      en: At Emergency on land a member is named for VST, but at sea that is absent. This may have been dropped by mistake.
  - levels: [uncertainty]
    heading:
      is: Stjórnendur og slökkvivakt
      en: Rescue and fire leaders, and the fire watch
    do: [fire-gear, radio, engine-ready, member-ast, watch-landing]
  - levels: [uncertainty]
    heading:
      is: Flugvallarstarfsmenn
      en: Airport staff
    do: [staff-to-station, staff-gear, staff-radio, staff-trailer-ready, staff-sss, staff-ssl-signs]
  - levels: [alert]
    heading:
      is: Stjórnendur og slökkvivakt
      en: Rescue and fire leaders, and the fire watch
    do: [fire-gear, radio, engine-ready, six-wheeler, clear-garage, member-ast, member-vst, watch-landing, monitor]
  - levels: [alert]
    heading:
      is: Flugvallarstarfsmenn á frívakt
      en: Airport staff off duty
    do: [staff-attend, staff-gear, staff-radio, staff-trailer-ready, staff-cones-ready, staff-prepare-traffic, staff-clear-sss, staff-sss, staff-ssl-signs]
  - levels: [emergency]
    heading:
      is: Stjórnendur og slökkvivakt
      en: Rescue and fire leaders, and the fire watch
    do: [fire-gear, radio, respond, hand-over, member-ast, member-vst, refill, inspect-runway]
  - levels: [emergency]
    heading:
      is: Flugvallarstarfsmenn á frívakt
      en: Airport staff off duty
    do: [staff-attend, staff-gear, staff-trailer-to-site, staff-mark-routes, staff-gates, staff-sss, staff-ssl-signs, staff-direct-traffic, staff-assist-vst, staff-assist-scene, staff-inspect-runway]
  - levels: [emergency-sea]
    heading:
      is: Stjórnendur og slökkvivakt
      en: Rescue and fire leaders, and the fire watch
    do: [radio-sea, rafts, trailer-to-site, hand-over, member-ast]
  - levels: [emergency-sea]
    heading:
      is: Flugvallarstarfsmenn á frívakt
      en: Airport staff off duty
    do: [staff-attend, staff-marked-gear, staff-mark-routes, staff-gates, staff-sss-station, staff-ssl-signs, staff-assist-vst, staff-inspect-runway]
