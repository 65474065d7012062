name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 5.2
talk_groups:
  - use: AST-7
    condition:
      is: við VST
      en: with VST
  - use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - use: Blár 7-5
    condition:
      is: um sjúkraflutninga, við aðhlynningarstjóra
      en: on casualty transport, with the medical care chief
  - use: Blár 7-6
    condition:
      is: við RKÍ á FHS og SSA
      en: with RKÍ at FHS and SSA
led_by:
  is: Lögreglustjórinn á Austurlandi, eða staðgengill, er aðgerðastjóri
  en: The East Iceland police chief, or a deputy, is district commander
staffed_by:
  is: Fulltrúar Brunavarna á Austurlandi, HSA, svæðisstjórnar 13 og Rauða krossins, og flugrekanda og Isavia ef hægt er
  en: Members from the East Iceland fire service, HSA, area 13 regional command and the Red Cross, and from the airline and Isavia if possible
land:
  is: "Stjórnstöð almannavarnanefndar í húsi björgunarsveitarinnar Héraðs á Egilsstöðum. Til vara: lögreglustöðin þar"
  en: "The civil protection committee's centre at the Hérað rescue team's base in Egilsstaðir. Fallback: the police station there"
sea:
  is: Á Egilsstöðum, í náinni samvinnu við SST (§7.5.2)
  en: In Egilsstaðir, working closely with SST (§7.5.2)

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
  command:
    is: Stýra öllum aðgerðum á svæðinu og samhæfa þær
    en: Direct and coordinate the whole operation in the area
  activate-units:
    is: Kalla einingar umdæmisins til starfa
    en: Bring the district's units into action
    each_level: yes
  back-vst:
    is: Segja VST fyrir verkum og styðja hana
    en: Direct and support VST
    each_level: yes
  contact-sst:
    is: Halda sambandi við SST á SST-Blár
    en: Keep in touch with SST on SST-Blár
    each_level: yes
  contact-ssa:
    is: Halda sambandi við SSA á Blár 7-6
    en: Keep in touch with SSA on Blár 7-6
    each_level: yes
  contact-airport:
    is: Halda sambandi við flugvöllinn og turninn
    en: Keep in touch with the airport and the tower
    each_level: yes
  media:
    is: Sinna fjölmiðlum með þeim sem málið varðar (§5.9)
    en: Deal with the media, together with those concerned (§5.9)
  passenger-list:
    is: Sannreyna farþegalistann með flugrekanda fyrir birtingu
    en: Verify the passenger list with the airline before it is published
  hand-over:
    is: Afhenda RNSA vettvanginn þegar aðgerðum lýkur
    en: Hand the scene to RNSA when the operation ends
  sea-areas:
    is: Ákveða hvar SSS, SSL, SSA og FHS verða, helst á sömu stöðum og við slys á landi
    en: Decide where SSS, SSL, SSA and FHS will be, preferably as for a crash on land
    section: 7.8
    conflict:
      is: Vettvangsstjóri eða flutningastjóri velur staði SSS og SSL samkvæmt §6.4 og §6.5, en AST samkvæmt §7.8. Í §8.9 er SSS hjá HSA.
      en: The on-scene commander or transport chief chooses the places for SSS and SSL according to §6.4 and §6.5, but AST does according to §7.8. §8.9 puts SSS at HSA.
  sea-waiting-areas:
    is: Ákveða hvar MÓT og biðsvæði í landi verða, nema VST geri það
    en: Decide where MÓT and the waiting areas ashore will be, unless VST does
    section: 7.8

lists:
  - do: [staff, activate-units, back-vst, contact-sst, contact-airport, contact-ssa]
  - levels: [emergency-sea]
    heading:
      is: Slys á sjó
      en: Crash at sea
    do: [sea-waiting-areas, sea-areas]
  - heading:
      is: Stjórn og lok aðgerða
      en: Running and ending the operation
    do: [command, media, passenger-list, hand-over]
