name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 5.2
talk_group: Av_SN_1
talk_groups:
  - use: Av_uppk_1
    condition:
      is: í samskiptum við SST
      en: with SST
  - use: KEF-Crash
    condition:
      is: í samskiptum við turninn, JRCC, OAC og SST
      en: with the tower, JRCC, OAC and SST
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
led_by:
  is: 'Aðgerðastjóri: lögreglustjóri Suðurnesja eða sá sem hann velur'
  en: The Suðurnes police chief, or the chief's nominee
staffed_by:
  is: Yfirlögregluþjónn og aðstoðaryfirlögregluþjónn, deildarstjóri flugverndar (FLE), slökkviliðsstjóri vallarins og fulltrúar HSS, svæðisstjórnar 2 og Rauðakrossdeildar Suðurnesja
  en: The chief superintendent and assistant, the head of aviation security (FLE), the airport fire chief, and representatives of HSS, area 2 command and the Suðurnes Red Cross
land:
  is: 'Fálkavöllur 19. Til vara: kennslusalur á 3. hæð FLE, brottfararmegin'
  en: 'Fálkavöllur 19. Fallback: the classroom on floor 3 of FLE, departures side'
sea:
  is: Björgunarmiðstöðin í Skógarhlíð, með fulltrúum LHG/VSS
  en: The rescue centre at Skógarhlíð, with LHG/VSS representatives
conflict:
  is: Í §7.5.2 situr AST í Skógarhlíð við slys á sjó en §8.4 lætur virkja aðgerðastjórnstöð eins og við slys á landi (Fálkavöllur 19).
  en: §7.5.2 seats AST at Skógarhlíð for a crash at sea, but §8.4 has the command centre activated as on land (Fálkavöllur 19).

duties:
  name-commander:
    is: Velja vettvangsstjóra
    en: Name the on-scene commander
    who: [police-chief]
  chart:
    is: Skipta verkum eftir verkþáttaskipuriti AST
    en: Share out the work by AST's organisation chart
  staff:
    is: Fá starfsfólk í stoðverkefni
    en: Get staff for support work
    steps:
      phones:
        is: Svara í síma
        en: Answering phones
      logging:
        is: Skrá, rita og halda utan um upplýsingar
        en: Logging, typing and handling information
      radio:
        is: Sinna talstöðvum
        en: Working the radios
  lead:
    is: Stýra aðgerðum á svæðinu í heild, samhæfa þær og forgangsraða
    en: Direct, coordinate and prioritise the whole operation in the area
  contact-vst:
    is: Halda sambandi við vettvangsstjóra
    en: Keep in touch with the on-scene commander
    each_level: yes
  contact-tower:
    is: Halda sambandi við turninn, JRCC, OAC og SST á KEF-Crash
    en: Keep in touch with the tower, JRCC, OAC and SST on KEF-Crash
    each_level: yes
  contact-sst:
    is: Halda sambandi við SST
    en: Keep in touch with SST
    each_level: yes
  radio-plan:
    is: Skipuleggja öll fjarskipti og samskipti á aðgerðasvæðinu
    en: Organise all radio and other communications in the area
  move-mot:
    is: Velja annað MÓT í samráði við VST, sé slysið of langt frá vellinum, og fela FMR að senda þangað næsta lögreglubíl
    en: If the crash is too far from the airport, choose another MÓT in consultation with VST and have FMR send the nearest police car
    section: 6.1
    if_applicable: yes
  add-coast-guard:
    is: Fá fulltrúa LHG/VSS í AST
    en: Bring LHG/VSS representatives into AST
    section: 7.5.2
  areas-ashore:
    is: Ákveða með VST hvar MÓT, biðsvæði, SSS, SSL, SSA og FHS verða í landi
    en: With VST, decide where MÓT, the waiting areas, SSS, SSL, SSA and FHS go ashore
    section: 7.7
  reassess:
    is: Meta stig og umfang að nýju
    en: Reassess the level and scope
    each_level: yes
  more-units:
    is: Kalla út fleiri einingar í umdæminu en áætlunin telur
    en: Call out district units beyond those in the plan
    if_applicable: yes
    each_level: yes
  call-forward:
    is: Gefa fyrirmæli um hvaða bjargir fara af ytra biðsvæði í verkefni
    en: Order resources from the outer waiting area to their tasks
    section: 6.3
    if_applicable: yes
    each_level: yes
    conflict:
      is: Í §6.3 eru svæðin ætluð hættustigi og AST sendir bjargir þaðan. Í 8. kafla eru þau líka notuð á neyðarstigi og í §9.1 stjórnar SST björgunum.
      en: §6.3 has these areas for Alert, with AST sending resources on. Chapter 8 also uses them at Emergency, and §9.1 puts the resources under SST.
  airline-liaison:
    is: Fá tengilið frá umboðsmanni flugfélagsins
    en: Get a liaison from the airline's agent
  passenger-list:
    is: Sannreyna farþegalistann með flugrekanda eða afgreiðsluaðila
    en: Verify the passenger list with the operator or handling agent
  contact-hospitals:
    is: Halda sambandi við sjúkrastofnanir svæðisins
    en: Keep in touch with the area's hospitals
    each_level: yes
  contact-ssa:
    is: Halda sambandi við SSA
    en: Keep in touch with SSA
    each_level: yes
  id-commission:
    is: Sjá til þess að kennslanefnd komi að málinu
    en: See that the identification commission is brought in
    each_level: yes
  inform-staff:
    is: Segja starfsfólki vallarins frá stöðunni
    en: Keep airport staff informed
    each_level: yes
  media:
    is: Sinna fjölmiðlum
    en: Deal with the media
  announce-change:
    is: Tilkynna turninum afboðun eða nýtt stig, eftir samráð við hann; turninn lætur 112 vita
    en: After consulting the tower, notify it of a stand-down or a new level; the tower tells 112
    section: 3.6
    each_level: yes
  hand-over:
    is: Afhenda RNF og lögreglu vettvanginn í lokin
    en: Hand the scene to RNF and the police at the end
  announce-stand-down:
    is: Tilkynna öllum sem voru virkjaðir um afboðun á TETRA
    en: Announce a stand-down on TETRA to everyone activated
    section: 3.6

lists:
  - do: [name-commander, chart, staff, lead, contact-vst, contact-tower, contact-sst, radio-plan]
  - levels: [emergency]
    do: [move-mot]
  - levels: [emergency-sea]
    do: [add-coast-guard, areas-ashore]
  - do: [reassess, more-units, call-forward, airline-liaison, passenger-list, contact-hospitals, contact-ssa, id-commission, inform-staff, media, announce-change, hand-over, announce-stand-down]
