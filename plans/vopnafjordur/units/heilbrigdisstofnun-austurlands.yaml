name:
  is: Heilbrigðisstofnun Austurlands á Vopnafirði / Sundabúð (HSA)
  en: East Iceland health service, Vopnafjörður / Sundabúð (HSA)
section: 8.9
takes_up: [medical-chief, sss, sly, ast]

duties:
  key-staff:
    is: Kalla lykilfólk á heilsugæsluna
    en: Call key staff to the health centre
    each_level: yes
  team-to-airport:
    is: Senda greiningarsveitina á flugvöllinn
    en: Send the medical team to the airport
    steps:
      major-incident-kit:
        is: Taka með stórslysabúnað
        en: Take the major incident kit
      protective-clothing:
        is: Taka með hlífðarföt
        en: Take protective clothing
      markings:
        is: Taka með merkingar
        en: Take identification markings
  report-on-arrival:
    is: Tilkynna sveitina til vettvangsstjóra þegar hann er mættur
    en: Report the team to the on-scene commander once he or she arrives
  prepare-by-plan:
    is: Gera heilsugæslu og sjúkrahús klár fyrir slasaða eftir hópslysaáætlun
    en: Ready the health centre and hospital under the mass casualty plan
  check-supplies:
    is: Kanna hvort tæki, áhöld og birgðir duga fyrir hópslys
    en: Check that equipment, instruments and stocks will do for mass casualties
  report-shortages:
    is: Segja AST strax hvað vantar
    en: Tell AST at once what is lacking
  radio-ast:
    is: Tryggja fjarskipti við AST
    en: Establish radio contact with AST
  team-to-sss:
    is: Senda greiningarsveitina á SSS
    en: Send the medical team to SSS
  leader-report:
    is: Tilkynna komu til vettvangsstjóra og fá merkingar
    en: Report to the on-scene commander and collect markings
    who: [medical-leader]
  lead-sss:
    is: Stýra greiningu, fyrstu hjálp og umönnun á SSS
    en: Direct assessment, first aid and care at SSS
    who: [medical-leader]
    conflict:
      is: Yfirmaður greiningarsveitar stýrir greiningu á SLY samkvæmt §6.3, en á SSS samkvæmt §6.4 og §8.9.
      en: The medical team leader directs assessment at SLY according to §6.3, but at SSS according to §6.4 and §8.9.
  prioritise:
    is: Raða slösuðum í forgang til flutnings
    en: Set the order in which the injured are transported
    who: [medical-leader]
  destination:
    is: Ákveða hvert hver og einn fer til frekari meðferðar
    en: Decide where each goes for further treatment
    who: [medical-leader]
  prepare-reception:
    is: Búa heilsugæsluna undir að taka við þolendum og annast þá
    en: Prepare the health centre to receive and care for casualties
    who: [other-hsa-staff]
  team-to-landing:
    is: Senda greiningarsveitina þangað sem björgunarbátar lenda
    en: Send the medical team to the rescue boats' landing place
  run-sss:
    is: Reka SSS á heilsugæslunni eða sjúkrahúsinu
    en: Run SSS at the health centre or hospital
    conflict:
      is: Við slys á sjó er SSS hjá HSA samkvæmt §8.9. Í §6.4 velur vettvangsstjóri eða flutningastjóri staðinn, og í §7.8 AST.
      en: For a crash at sea §8.9 puts SSS at HSA. In §6.4 the on-scene commander or transport chief chooses the place, and in §7.8 AST does.
  name-medical-chief:
    is: Skipa aðhlynningarstjóra
    en: Appoint the medical care chief
    section: 5.5
    uncertain:
      is: Í 5. kafla segir ekki á hvaða stigi þetta er gert. Miðað er við hættustig og ofar, eins og hjá svæðisstjórn í §8.18.
      en: Chapter 5 does not say at which level this is done. It is placed at Alert and above, as for regional command in §8.18.
  member-to-ast:
    is: Senda fulltrúa í AST
    en: Send a member to AST
    section: 5.2
    uncertain:
      is: Í 5. kafla segir ekki á hvaða stigi þetta er gert. Miðað er við hættustig og ofar, eins og hjá svæðisstjórn í §8.18.
      en: Chapter 5 does not say at which level this is done. It is placed at Alert and above, as for regional command in §8.18.
  trauma-support:
    is: Veita áfallahjálp á FHS
    en: Give trauma support at FHS
    section: 6.8

lists:
  - levels: [alert]
    note:
      is: Lykilfólk bíður í viðbragðsstöðu á heilsugæslunni.
      en: Key staff stand by at the health centre.
    do:
      - key-staff
      - team-to-airport
      - name-medical-chief
      - member-to-ast
      - report-on-arrival
      - radio-ast
      - prepare-by-plan
      - check-supplies
      - report-shortages
  - levels: [emergency]
    do:
      - team-to-sss
      - name-medical-chief
      - member-to-ast
      - leader-report
      - radio-ast
      - prepare-reception
      - check-supplies
      - report-shortages
      - lead-sss
      - prioritise
      - destination
      - trauma-support
  - levels: [emergency-sea]
    do: [key-staff, team-to-landing, name-medical-chief, member-to-ast, run-sss, trauma-support]
