name:
  is: Björgunarsveitin Hafliði, Þórshöfn
  en: Hafliði rescue team, Þórshöfn
section: 8.14
talk_groups:
  - levels: [alert, emergency, emergency-sea]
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
  standby-vopni-or-bh:
    is: Bíða viðbúin í húsi Vopna eða á BH, eins og AST ákveður
    en: Stand by at Vopni's base or BH, as AST decides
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
  ready-boats:
    is: Manna báta og búa þá undir sjósetningu
    en: Crew the boats and ready them for launching
  ready-vehicles:
    is: Búa bíla undir að flytja fólk og búnað
    en: Ready the vehicles to carry people and equipment
  vhf:
    is: Taka allar VHF-stöðvar í notkun á sameiginlegri rás björgunarsveita
    en: Put every VHF radio into use on the rescue teams' common channel
  report-mot:
    is: Tilkynna sveitina til vettvangsstjóra (MÓT) á Blár 7-0, til vara á VHF 5
    en: Report the team to the on-scene commander (MÓT) on Blár 7-0, or VHF 5 as fallback
    who: [rescue-leader]
  monitor:
    is: Fylgjast með hvort afboðað verður eða hækkað í neyðarstig
    en: Watch for a stand-down or a rise to Emergency
  to-vopni-or-bh:
    is: Fara í hús Vopna eða á BH, eins og AST ákveður
    en: Go to Vopni's base or BH, as AST decides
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
      is: Stjórnandi heldur sig á Blár 7-0 uns annað er ákveðið. Bjargir fara af biðsvæði í verkefni eftir fyrirmælum vettvangsstjóra (§6.2).
      en: The leader stays on Blár 7-0 until told otherwise. Resources leave a waiting area for a task on the on-scene commander's orders (§6.2).
    do: [equipment, ready-boats, ready-vehicles, vhf, standby-vopni-or-bh, report-mot, monitor]
  - levels: [emergency]
    note:
      is: Stjórnandi heldur sig á Blár 7-0 uns annað er ákveðið. Bjargir fara af biðsvæði í verkefni eftir fyrirmælum vettvangsstjóra (§6.2).
      en: The leader stays on Blár 7-0 until told otherwise. Resources leave a waiting area for a task on the on-scene commander's orders (§6.2).
    do:
      - equipment
      - to-vopni-or-bh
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
