name:
  is: Vettvangsstjórn (VST)
  en: On-scene command (VST)
section: 5.4
talk_group: VST-6
talk_groups:
  - use: AST-6
    condition:
      is: við AST
      en: with AST
  - use: Blár 6-0
    condition:
      is: við þá sem eru á leið á vettvang
      en: with those on their way to the scene
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við báta
      en: with boats
led_by:
  is: Vettvangsstjóri, oftast lögreglumaður, í umboði lögreglustjóra
  en: The on-scene commander, usually a police officer, on behalf of the police chief
staffed_by:
  is: Fulltrúar lögreglu, Slökkviliðs Akureyrar, svæðisstjórnar 11 og Isavia
  en: Members from the police, Akureyri fire brigade, area 11 regional command and Isavia
land:
  is: "Í stjórnstöðvarbílnum. Til vara: hjá flugvallarþjónustu á 2. hæð vélageymslunnar"
  en: "In the command vehicle. Fallback: at airport services, upstairs in the machine shed"
sea:
  is: Í landi, undir stjórn lögreglu. Á sjónum stjórnar OSC sem JRCC velur (§7.5)
  en: Ashore, led by the police. At sea an OSC named by JRCC commands (§7.5)
uncertain:
  is: Verkþáttaskipuritið í §5.6 er aðeins læsilegt að hluta. Verk sem standa aðeins þar gæti vantað.
  en: The task chart in §5.6 is only partly legible. Tasks that stand only there may be missing.

duties:
  mark-vehicle:
    is: Auðkenna bílinn með VST-fána eða segulmerki
    en: Mark the vehicle with the VST flag or magnetic sign
  divide-work:
    is: Skipta verkum innan VST
    en: Divide the work within VST
    who: [scene-commander]
  staff:
    is: Manna skráningu, fjarskipti og önnur stoðstörf
    en: Fill the logging, radio and other support jobs
  command:
    is: Samhæfa allt starf á vettvangi og stýra því eftir SÁBF
    en: Direct and coordinate all work at the scene, following SÁBF
  layout:
    is: Ákveða hvar svæðin verða, í samráði við verkþáttastjóra
    en: Decide where the areas go, in consultation with the four chiefs
    steps:
      layout-sss:
        is: Söfnunarsvæði slasaðra
        en: Collection area for the injured
      layout-waiting:
        is: Biðsvæði
        en: Waiting areas
      layout-cordons:
        is: Lokanir
        en: Cordons
  support-chiefs:
    is: Vera verkþáttastjórum til stuðnings
    en: Support the four chiefs
  resources:
    is: Vakta hvernig bjargir nýtast og hjálpa til við að færa þær
    en: Watch how resources are used and help move them
  contact-chiefs:
    is: Halda sambandi við verkþáttastjóra á VST-6
    en: Keep in touch with the four chiefs on VST-6
    each_level: yes
    who: [operations-lead]
  radio-plan:
    is: Skipuleggja fjarskipti vettvangsins
    en: Organise radio at the scene
  contact-ast:
    is: Halda sambandi við AST á AST-6
    en: Keep in touch with AST on AST-6
    each_level: yes
  investigators:
    is: Vísa RNSA og rannsóknarlögreglu til gæslustjóra
    en: Put RNSA and police investigators in touch with the security chief
    section: 5.10
  account:
    is: Ganga úr skugga um með AST og SST að vitað sé hvar allir eru
    en: Make sure with AST and SST that everyone is accounted for
    section: 6.9
  hand-over:
    is: Afhenda lögreglu vettvanginn að björgun lokinni
    en: Hand the scene to the police when the rescue is over
    section: 5.10
    conflict:
      is: VST afhendir lögreglu vettvanginn samkvæmt §5.10, en AST afhendir hann RNSA samkvæmt §5.2.
      en: VST hands the scene to the police according to §5.10, but AST hands it to RNSA according to §5.2.
  dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af biðsvæði í verk
    en: Order which resources go from the waiting areas to tasks
    section: 6.2
    who: [scene-commander]
  sea-waiting-area:
    is: Velja biðsvæði á sjó í samráði við björgunarstjóra
    en: Choose a waiting area at sea, in consultation with the rescue chief
    section: 7.5.1.3
    if_applicable: yes
  receive-ashore:
    is: Sjá um móttöku þolenda þar sem þeir koma í land (LAND)
    en: See that casualties are received where they come ashore (LAND)
    section: 7.5

lists:
  - do: [mark-vehicle, divide-work, staff, contact-ast, contact-chiefs, radio-plan, layout]
  - levels: [emergency-sea]
    do: [sea-waiting-area, receive-ashore]
  - do: [command, dispatch, support-chiefs, resources, investigators, account, hand-over]
