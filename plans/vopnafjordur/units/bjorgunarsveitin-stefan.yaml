name:
  is: Björgunarsveitin Stefán, Mývatni
  en: Stefán rescue team, Mývatn
section: 8.17
talk_groups:
  - levels: [emergency, emergency-sea]
    use: VHF 5
    condition:
      is: til vara
      en: as fallback
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: bátar við LHG
      en: boats to LHG
takes_up: [sly, sss, cordons, counting, at-sea]

duties:
  to-stefan-or-bh:
    is: Fara í hús Stefáns eða á BH, eins og AST ákveður
    en: Go to Stefán's base or BH, as AST decides
  equipment:
    is: Taka til björgunarbúnað
    en: Get the rescue equipment ready
    steps:
      blankets:
        is: Teppi
        en: Blankets
      stretchers:
        is: Börur
        en: Stretchers
      first-aid-kit:
        is: Búnaður til fyrstu hjálpar
        en: First aid equipment
      lighting:
        is: Ljósabúnaður
        en: Lighting
  drive-to-scene:
    is: Halda á vettvang á bílum sveitarinnar með búnaðinn
    en: Go to the scene in the team's vehicles with the equipment
  report:
    is: Tilkynna sveitina til vettvangsstjóra á Blár 7-0, til vara á VHF 5, og fá fyrirmæli
    en: Report the team to the on-scene commander on Blár 7-0, or VHF 5 as fallback, and get orders
    who: [rescue-leader]
    each_level: yes
  markings:
    is: Sækja merkingar til vettvangsstjóra
    en: Collect markings from the on-scene commander
    if_applicable: yes
    who: [rescue-leader]
  help-rescue:
    is: Hjálpa til við að bjarga þolendum
    en: Help rescue casualties
  help-to-sss:
    is: Hjálpa til við að koma þolendum af SLY á SSS
    en: Help move casualties from SLY to SSS
  help-onward:
    is: Hjálpa til við að koma þolendum frá SSS í sjúkraflug eða á sjúkrahús
    en: Help move casualties from SSS to air ambulances or hospital
  help-at-sss:
    is: Leggja lið á SSS
    en: Help at SSS
  launch:
    is: Senda slöngubáta strax til björgunar á slysstað
    en: Send inflatable boats to the crash site at once to rescue people
  blankets-aboard:
    is: Taka teppi og annað til aðhlynningar með í bátana
    en: Carry blankets and other care supplies in the boats
  bring-ashore:
    is: Sigla með þolendur á þann lendingarstað sem lögregla vísar á
    en: Bring casualties to the landing place that the police direct you to
  meet-boats:
    is: Senda fólk til móts við bátana á lendingarstaðnum sem VST velur
    en: Send people to meet the boats at the landing place that VST chooses
  landing-to-sss:
    is: Koma þolendum frá lendingarstað á SSS hjá HSA
    en: Move casualties from the landing place to SSS at HSA
    conflict:
      is: Hér er SSS hjá HSA. Í §6.4 velur vettvangsstjóri eða flutningastjóri staðinn við slys á sjó, og í §7.8 AST.
      en: Here SSS is at HSA. In §6.4 the on-scene commander or transport chief chooses the place for a crash at sea, and in §7.8 AST does.
  staff-sss:
    is: Senda fólk til að vinna á SSS
    en: Send people to work at SSS
  report-lhg:
    is: Tilkynna LHG brottför báta á VHF 16
    en: Report the boats' departure to LHG on VHF 16
    section: 7.9

lists:
  - levels: [alert]
    note:
      is: Sveitin er ekki boðuð á hættustigi.
      en: The team is not called out at Alert.
    conflict:
      is: Undir hættustigi stendur að Stefán hafi engar skyldur á óvissustigi. Lesið sem hættustig, enda boðar §4.2 ekki sveitina.
      en: Under Alert the text says Stefán has no duties at Uncertainty. It is read as Alert, since §4.2 does not call the team.
  - levels: [emergency]
    note:
      is: Stjórnandi heldur sig á Blár 7-0 uns annað er ákveðið. Bjargir fara af biðsvæði í verkefni eftir fyrirmælum vettvangsstjóra (§6.2).
      en: The leader stays on Blár 7-0 until told otherwise. Resources leave a waiting area for a task on the on-scene commander's orders (§6.2).
    do:
      - to-stefan-or-bh
      - equipment
      - drive-to-scene
      - report
      - markings
      - help-rescue
      - help-to-sss
      - help-at-sss
      - help-onward
  - levels: [emergency-sea]
    note:
      is: Stjórnandi heldur sig á Blár 7-0 uns annað er ákveðið.
      en: The leader stays on Blár 7-0 until told otherwise.
    do: [blankets-aboard, launch, report-lhg, report, meet-boats, staff-sss, bring-ashore, landing-to-sss]
