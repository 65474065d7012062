name:
  is: Keflavíkurflugvöllur
  en: Keflavík Airport

document:
  title: Flugslysaáætlun fyrir Keflavíkurflugvöll
  version: 4.0
  date: 2022-12-16
  publisher: Almannavarnadeild ríkislögreglustjóra og Isavia
wording: model-written
talk_group: Blár 2-0

levels:
  uncertainty:
    name:
      is: Óvissustig
      en: Uncertainty
    section: 3.3
    definition:
      is: Óvíst er hvort vélin og fólkið um borð séu örugg
      en: It is not certain that the aircraft and those on board are safe
    callout_line: Óvissustig – {scope} – Keflavíkurflugvöllur
  alert:
    name:
      is: Hættustig
      en: Alert
    section: 3.4
    definition:
      is: Óttast er um vélina og fólkið um borð
      en: There is fear for the aircraft and those on board
    callout_line: Hættustig – {scope} – Keflavíkurflugvöllur
  emergency:
    name:
      is: Neyðarstig
      en: Emergency
    section: 3.5
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á landi
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash on land
    callout_line: Neyðarstig – {scope} – Keflavíkurflugvöllur
  emergency-sea:
    name:
      is: Neyðarstig – sjór
      en: Emergency at sea
    section: 3.6
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á sjó
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash at sea
    callout_line: Neyðarstig – Sjór – {scope} – Keflavíkurflugvöllur
    at_sea: yes

scopes:
  green:
    name:
      is: Grænn
      en: Green
    definition:
      is: Allt að 5 um borð. Daglegt viðbragð umdæmisins dugar
      en: Up to 5 on board. The district's everyday resources are enough
    max_on_board: 5
  yellow:
    name:
      is: Gulur
      en: Yellow
    definition:
      is: 6–55 um borð. Valdar bjargir bætast við og samhæfa þarf störfin
      en: 6–55 on board. Selected resources join in and the work must be coordinated
    max_on_board: 55
  red:
    name:
      is: Rauður
      en: Red
    definition:
      is: Minnst 56 um borð. Umdæmið þarf hjálp annars staðar frá og samhæfa þarf störfin
      en: 56 or more on board. The district needs outside help and the work must be coordinated

activation:
  section: 3.1, 3.2, 3.7
  activate:
    - is: Flugturninn á Keflavíkurflugvelli, sem segir 112 stigið og má hækka það eða lækka án AST
      en: Keflavík tower, which gives 112 the level and may raise or lower it without AST
    - is: Lögreglan á Suðurnesjum, í samráði við flugturn
      en: Suðurnes police, in consultation with the tower
    - is: OACC, í samráði við flugturn, eða upp á eigin spýtur sé turninn óvirkur (§8.1.2)
      en: OACC, in consultation with the tower, or alone if the tower is out of action (§8.1.2)
    - is: SST, í samráði við flugturn
      en: SST, in consultation with the tower
    - is: Aðgerðastjóri, þegar NVF er virk vegna sprengjuhótunar eða flugráns
      en: The district commander, when NVF is active for a bomb threat or hijacking
  stand_down:
    - is: Flugturninn einn, hafi AST ekki tekið til starfa. Í minni útköllum metur björgunarstjóri stöðuna á vettvangi
      en: The tower alone, if AST is not yet active. In smaller call-outs the rescue chief assesses the scene
    - is: Flugturninn í samráði við AST, sé hún virk. Turninn lætur 112 vita, 112 sendir SMS og AST og VST tilkynna á TETRA
      en: The tower in consultation with AST, if AST is active. The tower tells 112, 112 sends an SMS, and AST and VST announce it on TETRA

airlift:
  section: 5.11
  percent: 50

intervals:
  section: 1
  review_years: 3
  exercise_years: 2

posts:
  SLY:
    is: Slysstaður
    en: Crash site
  LAND:
    is: Móttaka í landi
    en: Reception ashore
    short: LAND
    levels: [emergency-sea]
  SSS:
    is: Söfnunarsvæði slasaðra
    en: Collection area for the injured
  SSL:
    is: Söfnunarsvæði látinna
    en: Collection area for the dead
  FHS:
    is: Fjöldahjálparstöð
    en: Mass-care centre
  LTH:
    is: Lendingarsvæði þyrlna
    en: Helicopter landing area
    short: LÞ
  HLID:
    is: Hlið
    en: Gate
    short: HLIÐ

crews:
  airport-services:
    is: flugvallarþjónusta
    en: airport services
    of: [flugvallarthjonusta, rescue-chief]
  fire-service:
    is: slökkvilið
    en: fire service
    of: [brunavarnir-sudurnesja, slokkvilid-grindavikur]
  sudurnes-fire-service:
    is: Brunavarnir Suðurnesja
    en: Suðurnes fire service
    of: [brunavarnir-sudurnesja]
  ambulance-crews:
    is: sjúkraflutningalið
    en: ambulance crews
    of: [brunavarnir-sudurnesja, slokkvilid-hofudborgarsvaedisins]
  specialist-ambulance-staff:
    is: sérhæfðir sjúkraflutningamenn
    en: specialist ambulance staff
    of: [brunavarnir-sudurnesja]
  paramedics:
    is: bráðatæknar
    en: paramedics
    of: [slokkvilid-hofudborgarsvaedisins]
  rescue-teams:
    is: björgunarsveitir
    en: rescue teams
    of:
      - bjorgunarsveitin-sudurnes
      - bjorgunarsveitir-1
      - bjorgunarsveitir-2
      - svaedisstjorn-1
      - svaedisstjorn-2
  area-1-command:
    is: svæðisstjórn 1
    en: area 1 command
    of: [svaedisstjorn-1]
  police:
    is: lögregla
    en: police
    of: [logreglan-sudurnesjum, logreglan-hofudborgarsvaedinu, security-chief, transport-chief]
  police-chief:
    is: lögreglustjóri
    en: police chief
    of: [adgerdastjorn, logreglan-sudurnesjum, ast]
  duty-inspector:
    is: aðalvarðstjóri
    en: duty inspector
    of: [logreglan-sudurnesjum]
  team-drivers:
    is: þeir sem óku sveitinni
    en: the officers who drove the team
    of: [logreglan-hofudborgarsvaedinu]
  security-lead:
    is: gæslustjóri
    en: security chief
    of: [security-chief, logreglan-sudurnesjum]
  security-deputy:
    is: fulltrúi gæslustjóra
    en: security chief's deputy
    of: [security-chief, logreglan-sudurnesjum]
  transport-lead:
    is: flutningastjóri
    en: transport chief
    of: [transport-chief, logreglan-sudurnesjum]
  medical-lead:
    is: aðhlynningarstjóri
    en: medical care chief
    of: [medical-chief, bjorgunarsveitin-sudurnes]
  aviation-security:
    is: flugvernd
    en: aviation security
    of: [flugvernd]
  aviation-security-head:
    is: stjórnandi flugverndar
    en: head of aviation security
    of: [flugvernd]
  medical-teams:
    is: greiningarsveitir
    en: medical teams
    of: [heilbrigdisstofnun-sudurnesja, landspitali]
  medical-leader:
    is: stjórnandi
    en: leader
    of: [heilbrigdisstofnun-sudurnesja, medical-chief]
  doctor:
    is: læknir
    en: doctor
    of: [heilbrigdisstofnun-sudurnesja, landspitali]
  hss-team:
    is: greiningarsveit
    en: medical team
    of: [heilbrigdisstofnun-sudurnesja]
  hss-team-leader:
    is: yfirmaður greiningarsveitar HSS
    en: HSS medical team leader
    of: [heilbrigdisstofnun-sudurnesja]
  hss-doctor:
    is: læknir frá HSS
    en: HSS doctor
    of: [heilbrigdisstofnun-sudurnesja]
  hss-member:
    is: fulltrúi HSS í AST
    en: HSS member of AST
    of: [heilbrigdisstofnun-sudurnesja]
  duty-doctor:
    is: vakthafandi læknir
    en: duty doctor
    of: [heilbrigdisstofnun-sudurnesja]
  senior-doctor:
    is: vakthafandi sérfræðingur
    en: senior doctor on call
    of: [heilbrigdisstofnun-sudurnesja]
  emergency-nurse:
    is: hjúkrunarfræðingur slysadeildar
    en: emergency nurse
    of: [heilbrigdisstofnun-sudurnesja]
  response-chair:
    is: formaður viðbragðsstjórnar
    en: chair of the response board
    of: [heilbrigdisstofnun-sudurnesja]
  lsh:
    is: LSH
    en: LSH
    of: [landspitali]
  lsh-team-leader:
    is: yfirmaður greiningarsveitar
    en: medical team leader
    of: [landspitali]
  red-cross:
    is: RKÍ
    en: RKÍ
    of: [raudi-krossinn]
  clergy:
    is: prestar
    en: clergy
  terminal:
    is: FLE
    en: FLE
  airline-or-agent:
    is: flugrekandi eða afgreiðsluaðili
    en: airline or handling agent
    of: [flugrekstraradilar]
  handling-agents:
    is: þjónustuaðilar
    en: handling agents
    of: [flugrekstraradilar]
  lhg:
    is: LHG
    en: LHG
    of: [landhelgisgaeslan-flugdeild, landhelgisgaeslan-jrcc]
  lhg-kef:
    is: LHG-KEF
    en: LHG-KEF
    of: [landhelgisgaeslan-kef]
  id-commission:
    is: kennslanefnd
    en: identification commission
    of: [kennslanefnd]
  id-commission-head:
    is: yfirmaður
    en: head
    of: [kennslanefnd]
  rnsa-head:
    is: yfirmaður
    en: head
    of: [rannsoknarnefnd-samgonguslysa]
  tower-member:
    is: fulltrúi flugturns
    en: the tower's member
    of: [flugturn]
  isavia-member:
    is: fulltrúi Isavia
    en: Isavia's member
    of: [samhaefingarstodin]
  avd-duty-officer:
    is: bakvakt AVD
    en: AVD duty officer
    of: [samhaefingarstodin]

destinations:
  hss:
    name:
      is: Heilbrigðisstofnun Suðurnesja (HSS)
      en: Suðurnes hospital and health centre (HSS)
    section: 8.1.14
    note:
      is: Áætlunin gefur ekki upp móttökugetu.
      en: The plan gives no capacity.
  landspitali:
    name:
      is: Landspítali í Fossvogi (LSH)
      en: Landspítali, Fossvogur (LSH)
    section: 8.1.15
    note:
      is: Áætlunin gefur ekki upp móttökugetu. Á grænu neyðarstigi býst spítalinn við allt að fimm þolendum.
      en: The plan gives no capacity. At green Emergency the hospital prepares for up to five casualties.

aircraft:
  - name: A319
    seats: 144
  - name: A320
    seats: 179
  - name: A321
    seats: 220
  - name: A330
    seats: 330
  - name: B737
    seats: 162
  - name: B747
    seats: 524
  - name: B757
    seats: 240
  - name: B767
    seats: 350
  - name: B777
    seats: 500
  - name: MD90
    seats: 172

remarks:
  - section: 2.1
    conflict:
      is: Austur-vesturbrautin heitir 10/28 í §2.1, en endar hennar 11 og 29 í §2.6 og §7.2.
      en: The east–west runway is 10/28 in §2.1, but its ends are 11 and 29 in §2.6 and §7.2.
  - section: 7.5.3
    uncertain:
      is: Í 7. kafla er enginn löndunarstaður nefndur, aðeins móttaka í landi. Talningapósturinn LAND er ráðinn af því og er ekki á talningablaðinu í §13.1.
      en: Chapter 7 names no landing place, only reception ashore. The counting post LAND is inferred from that, and is not on the tally sheet in §13.1.
