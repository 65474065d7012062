name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 5.2
talk_group: AST-2
talk_groups:
  - use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - use: KEF-Crash
    condition:
      is: við flugturn, JRCC og OACC
      en: with the tower, JRCC and OACC
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á vettvang
      en: with resources on their way to the scene
  - use: Blár 2-5
    condition:
      is: við aðhlynningarstjóra um sjúkraflutninga
      en: with the medical care chief on casualty transport
  - use: Blár 2-6
    condition:
      is: við FHS og SSA
      en: with FHS and SSA
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first
led_by:
  is: Aðgerðastjóri er lögreglustjórinn á Suðurnesjum eða fulltrúi að hans vali
  en: The Suðurnes police chief, or a nominee, is district commander
staffed_by:
  is: Yfirlögregluþjónn, aðstoðaryfirlögregluþjónn og fulltrúar Isavia, flugturns, svæðisstjórnar 2, Rauða krossins, HSS, Brunavarna Suðurnesja og almannavarnanefndar
  en: The chief superintendent, the assistant chief superintendent, and members from Isavia, the tower, area 2 regional command, the Red Cross, HSS, the Suðurnes fire service and the civil protection committee
land:
  is: "Flugvellir 29, 2. hæð, Reykjanesbæ (hjá Brunavörnum Suðurnesja). Til vara: aðalskrifstofa KEF, bygging 795"
  en: "Flugvellir 29, first floor (2. hæð), Reykjanesbær (Suðurnes fire station). Fallback: KEF head office, building 795"
sea:
  is: Björgunarmiðstöðin í Skógarhlíð, með fulltrúum JRCC (§7.5.2)
  en: The rescue centre in Skógarhlíð, with members from JRCC (§7.5.2)

duties:
  staff:
    is: Manna stoðstörf
    en: Fill the support jobs
    steps:
      phones:
        is: Símsvörun
        en: Answering phones
      logging:
        is: Skráning, ritun og meðferð upplýsinga
        en: Logging, writing and handling information
      radio:
        is: Fjarskipti
        en: Radio
      airline-contact:
        is: Tengiliður sem umboðsmaður flugfélagsins velur
        en: A contact named by the airline's agent
  command:
    is: Stýra aðgerðum í umdæminu, samhæfa þær og forgangsraða þeim
    en: Direct, coordinate and prioritise the operation in the district
  reassess:
    is: Endurmeta stig og umfang
    en: Reassess the level and scope
    each_level: yes
  contact-vst:
    is: Halda sambandi við vettvangsstjóra á AST-2
    en: Keep in touch with the on-scene commander on AST-2
    each_level: yes
  contact-tower:
    is: Halda sambandi við flugturn, JRCC og OACC
    en: Keep in touch with the tower, JRCC and OACC
    who: [tower-member]
    each_level: yes
  contact-sst:
    is: Halda sambandi við SST á SST-Blár
    en: Keep in touch with SST on SST-Blár
    each_level: yes
  more-units:
    is: Kalla út fleiri einingar í umdæminu en áætlunin nefnir
    en: Call out units in the district beyond those in the plan
    if_applicable: yes
    each_level: yes
  radio-plan:
    is: Skipuleggja fjarskipti og önnur boð á öllu aðgerðasvæðinu
    en: Organise radio and other communications for the whole operation
  contact-hospitals:
    is: Halda sambandi við sjúkrastofnanir svæðisins
    en: Keep in touch with health facilities in the area
    each_level: yes
  media:
    is: Sinna fjölmiðlum (§5.9)
    en: Deal with the media (§5.9)
    each_level: yes
  contact-ssa:
    is: Halda sambandi við SSA
    en: Keep in touch with SSA
    each_level: yes
  passenger-list:
    is: Sannreyna farþegalistann með flugrekanda eða afgreiðsluaðila
    en: Verify the passenger list with the airline or handling agent
  inform-airport:
    is: Halda starfsfólki flugvallarins upplýstu
    en: Keep airport staff informed
    each_level: yes
  id-commission:
    is: Sjá til þess að kennslanefnd komi að málinu
    en: See that the identification commission is brought in
  task-chart:
    is: Skipta verkum eftir verkþáttaskipuriti AST (§5.3)
    en: Divide the work by the AST task chart (§5.3)
    uncertain:
      is: Skipuritið í §5.3 er mynd. Aðeins er tekið það sem var læsilegt, svo verk gæti vantað.
      en: The chart in §5.3 is a picture. Only the legible part is used, so tasks may be missing.
    steps:
      scene-requests:
        is: Beiðnir vettvangsins
        en: Requests from the scene
      casualty-transport:
        is: Brottflutningur þolenda
        en: Moving casualties off the scene
      the-dead:
        is: Umsjón með látnum
        en: Care of the dead
      contact-fhs:
        is: Tengsl við FHS
        en: Contact with FHS
        each_level: yes
      contact-medical-chief:
        is: Tengsl við aðhlynningarstjóra
        en: Contact with the medical care chief
        each_level: yes
      casualty-overview:
        is: Hve margir þolendur eru og hvar
        en: How many casualties there are and where
        each_level: yes
      situation-reports:
        is: Reglulegt stöðuyfirlit
        en: Regular situation reports
        each_level: yes
  hand-over:
    is: Afhenda RNSA og lögreglu vettvanginn þegar aðgerðum lýkur
    en: Hand the scene to RNSA and the police when the operation ends
  stand-down:
    is: Hafa samráð við flugturn um afboðun og tilkynna hana virkjuðum einingum á TETRA
    en: Consult the tower on the stand-down and announce it to the activated units on TETRA
    section: 3.7
    each_level: yes
    conflict:
      is: Samkvæmt 4. kafla tilkynnir flugturn eða AST afboðun til 112, en samkvæmt §3.7 er það flugturninn.
      en: Chapter 4 has the tower or AST report a stand-down to 112, but §3.7 gives that to the tower.
  name-commander:
    is: Tilnefna vettvangsstjóra
    en: Name the on-scene commander
    section: 5.2
    who: [police-chief]
  relocate-mot:
    is: Velja MÓT annan stað í samráði við VST og biðja FMR um lögreglubíl þangað, sé slysið of langt frá vellinum
    en: Choose another place for MÓT in consultation with VST and ask FMR for a police car there, if the crash is too far from the airport
    if_applicable: yes
    section: 6.1
  outer-dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af ytra biðsvæði í verkefni
    en: Order resources from the outer waiting area to their tasks
    if_applicable: yes
    section: 6.3
    each_level: yes
  place-ssa:
    is: Ákveða hvar SSA verður
    en: Decide where SSA will be
    section: 6.8
  airlift-resources:
    is: Segja SST hvaða bjargir þarf að senda með loftbrú
    en: Tell SST what resources to send with the airlift
    if_applicable: yes
    section: 5.11
    each_level: yes
  resume-movements:
    is: Hafa samráð við flugturn áður en stöðvuð flugumferð er leyfð á ný
    en: Consult with the tower before halted aircraft movements resume
    if_applicable: yes
    section: 3.7
  jrcc-members:
    is: Mynda aðgerðastjórn með fulltrúum JRCC
    en: Form a joint command with members from JRCC
    section: 7.5.2
  sea-areas:
    is: Ákveða hvar starfssvæðin í landi verða, nema VST geri það
    en: Decide where the work areas ashore will be, unless VST does
    section: 7.7

lists:
  - do:
      - name-commander
      - contact-vst
      - contact-tower
      - contact-sst
      - reassess
      - staff
      - task-chart
      - radio-plan
      - relocate-mot
  - levels: [emergency-sea]
    heading:
      is: Slys á sjó
      en: Crash at sea
    do: [jrcc-members, sea-areas]
  - heading:
      is: Stjórn og lok aðgerða
      en: Running and ending the operation
    do:
      - command
      - more-units
      - outer-dispatch
      - contact-hospitals
      - airlift-resources
      - passenger-list
      - place-ssa
      - contact-ssa
      - inform-airport
      - media
      - id-commission
      - resume-movements
      - hand-over
      - stand-down
