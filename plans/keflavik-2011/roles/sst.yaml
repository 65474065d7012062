name:
  is: Samhæfingarstöðin (SST)
  en: National coordination (SST)
section: 5.7
talk_group: Av_uppk_1
talk_groups:
  - use: KEF-Crash
    condition:
      is: í samskiptum við turninn, AST, JRCC og OAC
      en: with the tower, AST, JRCC and OAC
  - levels: [alert, emergency, emergency-sea]
    use: Av-Þjón_1
    condition:
      is: í samskiptum við bjargir á ytra biðsvæði
      en: with resources at the outer waiting area
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
land:
  is: Björgunarmiðstöðin í Skógarhlíð
  en: The rescue centre at Skógarhlíð

duties:
  contact-ast:
    is: Vera í stöðugu sambandi við AST
    en: Stay in close contact with AST
    each_level: yes
  airlift:
    is: 'Taka við loftbrúnni af 112: fyrir helming farþega, eða helming sæta sé fjöldinn óþekktur'
    en: 'Take over the airlift from 112: for half the passengers, or half the seats if the number is unknown'
    section: 5.11
    if_applicable: yes
    uncertain:
      is: Í §5.11 kemur ekki fram á hvaða stigi loftbrú er undirbúin. Liðurinn er því sýndur á öllum stigum.
      en: §5.11 does not say at which level the airlift is prepared, so the duty is shown at every level.
    steps:
      airlift-resources:
        is: Spyrja AST hvaða bjargir þarf að senda með henni
        en: Ask AST what resources it should carry
      airlift-contact:
        is: Ná til vélarinnar með milligöngu flugstjórnar og turns
        en: Talk to the aircraft through area control and the tower
        who: [isavia-representative]
      airlift-patients:
        is: Spyrja flugmann um líðan sjúklinga
        en: Ask the pilot how the patients are
        who: [isavia-representative]
  support:
    is: Styðja AST og sækja bjargir í önnur umdæmi þegar um er beðið
    en: Support AST and get resources from other districts on request
  outer-area:
    is: Stjórna björgum á ytra biðsvæði á Av-Þjón_1
    en: Direct the resources at the outer waiting area on Av-Þjón_1
    section: 9.1
    if_applicable: yes
    conflict:
      is: Í §6.3 eru svæðin ætluð hættustigi og AST sendir bjargir þaðan. Í 8. kafla eru þau líka notuð á neyðarstigi og í §9.1 stjórnar SST björgunum.
      en: §6.3 has these areas for Alert, with AST sending resources on. Chapter 8 also uses them at Emergency, and §9.1 puts the resources under SST.
  transfers:
    is: Stýra sjúkraflutningum á milli umdæma
    en: Plan and direct casualty transport between districts
  coordinate:
    is: Samræma starf umdæmanna og vera í sambandi við aðra
    en: Coordinate across districts and stay in contact with others
    each_level: yes
    steps:
      headquarters:
        is: Höfuðstöðvar viðbragðsaðila að störfum
        en: Headquarters of the responders at work
      mass-care:
        is: Opnar fjöldahjálparstöðvar í öðrum umdæmum
        en: Mass-care centres open in other districts
      hospitals:
        is: Sjúkrahús sem fá slasaða
        en: Hospitals receiving the injured
      agencies:
        is: Ríkisstofnanir sem aðstoða
        en: State agencies that are helping
      foreign:
        is: Björgunarmiðstöðvar erlendis
        en: Rescue centres abroad
        if_applicable: yes
  help-media:
    is: Aðstoða lögreglustjóra og AST við fjölmiðla fyrst um sinn
    en: Help the police chief and AST with the media at first
    section: 5.9
    if_applicable: yes
  account:
    is: Fara yfir skráningar með VST svo að vitað sé um hvern þolanda í lokin
    en: Go through the records with VST so that every casualty is accounted for at the end
    section: 6.9
