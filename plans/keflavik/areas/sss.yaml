name:
  is: Söfnunarsvæði slasaðra (SSS)
  en: Collection area for the injured (SSS)
section: 6.5
talk_group: Blár 2-2
talk_groups:
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
  - use: Blár 2-5
    condition:
      is: við sjúkrahús, AST og SST um sjúkraflutninga
      en: with the hospitals, AST and SST on casualty transport
post: SSS
led_by:
  is: Aðhlynningarstjóri. Yfirmaður greiningarsveitar HSS stýrir áverkamati, meðferð og forgangi
  en: Medical care chief. The HSS medical team leader directs assessment, treatment and priority
staffed_by:
  is: Greiningarsveitir og sjúkraflutningamenn, ásamt Rauða krossinum, sjúkraflokkum björgunarsveita, gæslustjóra og LHG-KEF
  en: Medical teams, ambulance crews, rescue teams' first aid groups, the Red Cross, LHG-KEF and the security chief
land:
  is: Skýli 822 (§2.5, §8.1.15) eða bygging 20d hjá gömlu slökkvistöðinni (§6.5). Fáið staðfestingu hjá VST
  en: Hangar 822 (§2.5, §8.1.15) or building 20d beside the old fire station (§6.5). Confirm with VST
sea:
  is: HSS (§6.5), eða þar sem AST eða VST ákveður (§7.7)
  en: HSS (§6.5), or where AST or VST decides (§7.7)
conflict:
  is: Á landi er SSS í skýli 822 samkvæmt §2.5 og §8.1.15, en í byggingu 20d samkvæmt §6.5. Við slys á sjó nefnir §6.5 HSS, en §7.7 felur AST eða VST valið.
  en: On land SSS is in hangar 822 according to §2.5 and §8.1.15, but in building 20d according to §6.5. For a crash at sea §6.5 names HSS, but §7.7 leaves the choice to AST or VST.

duties:
  assess:
    is: Meta áverka
    en: Assess injuries
    who: [medical-teams]
  register:
    is: Skrá þolendur inn og út
    en: Register casualties in and out
    who: [medical-teams, rescue-teams]
  prioritise:
    is: Raða í forgang til flutnings á sjúkrahús
    en: Set the order of transport to hospital
    who: [medical-lead]
  destination:
    is: Segja til um áfangastað og eftirlit á leiðinni
    en: Give the destination and the monitoring needed on the way
    who: [medical-leader, doctor]
  care:
    is: Hlúa að slösuðum og búa þá til flutnings
    en: Care for the injured and prepare them for transport
    who: [ambulance-crews, rescue-teams]
  load:
    is: Bera úr sjúkrabílum og í þá
    en: Unload and load ambulances
    who: [rescue-teams]
  move-green:
    is: Færa lítið slasaða (græna) á græna svæðið
    en: Move the slightly injured (green) to the green area
    who: [red-cross, rescue-teams]
    conflict:
      is: Græna svæðið er í skýli 831 samkvæmt §6.5, en í skýli 822 samkvæmt §2.5. Skýli 831 er einnig SSL (§6.6).
      en: The green area is in hangar 831 according to §6.5, but in hangar 822 according to §2.5. Hangar 831 is also SSL (§6.6).
  run-green:
    is: Reka græna svæðið og halda aðhlynningarstjóra upplýstum
    en: Run the green area and keep the medical care chief informed
    who: [red-cross]
  guard-831:
    is: Annast gæslu og skipulag í skýli 831
    en: Guard and organise hangar 831
    who: [lhg-kef]
  count:
    is: Telja þá sem fara af SSS
    en: Count those leaving SSS
    who: [security-lead, police, rescue-teams]

lists:
  - do: [load, register, assess, care, move-green, run-green, guard-831, prioritise, destination, count]
