name:
  is: Akureyrarflugvöllur
  en: Akureyri Airport

document:
  title: Flugslysaáætlun fyrir Akureyrarflugvöll
  version: 5.0
  date: 2022-10-01
  publisher: Almannavarnadeild ríkislögreglustjóra og Isavia
wording: model-written
talk_group: Blár 6-0

levels:
  uncertainty:
    name:
      is: Óvissustig
      en: Uncertainty
    section: 3.2
    definition:
      is: Óvíst er hvort vélin og fólkið um borð séu örugg
      en: It is not certain that the aircraft and those on board are safe
    callout_line: Akureyrarflugvöllur tilkynnir ÓVISSUSTIG
  alert:
    name:
      is: Hættustig
      en: Alert
    section: 3.3
    definition:
      is: Óttast er um vélina og fólkið um borð
      en: There is fear for the aircraft and those on board
    callout_line: Akureyrarflugvöllur tilkynnir HÆTTUSTIG
  emergency:
    name:
      is: Neyðarstig
      en: Emergency
    section: 3.4
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á landi
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash on land
    callout_line: Akureyrarflugvöllur tilkynnir NEYÐARSTIG – LAND
  emergency-sea:
    name:
      is: Neyðarstig – sjór
      en: Emergency at sea
    section: 3.5
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á sjó
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash at sea
    callout_line: Akureyrarflugvöllur tilkynnir NEYÐARSTIG – SJÓR
    at_sea: yes

activation:
  section: 3.1, 3.6, 3.7
  activate:
    - is: Flugturninn á Akureyri. Flugumferðarstjóri ákveður stigið og segir 112 frá því
      en: Akureyri tower. The controller decides the level and gives it to 112
    - is: Lögreglan á Norðurlandi eystra, í samráði við flugturn
      en: North-east Iceland police, in consultation with the tower
    - is: Flugstjórnarmiðstöðin í Reykjavík, í samráði við flugturn
      en: Reykjavík area control centre, in consultation with the tower
    - is: Almannavarnadeild ríkislögreglustjóra, í samráði við flugturn
      en: The civil protection department, in consultation with the tower
    - is: Aðgerðastjóri, þegar NVF er virk vegna sprengjuhótunar eða flugráns
      en: The district commander, when NVF is active for a bomb threat or hijacking
  stand_down:
    - is: AST lætur 112 vita af afboðun eða nýju stigi og 112 sendir boðin. AST segir virkjuðum aðilum líka frá afboðun á TETRA
      en: AST tells 112 of a stand-down or a new level, and 112 sends the message. AST also announces a stand-down on TETRA to those activated

airlift:
  section: 5.11
  percent: 50

intervals:
  section: 1
  review_years: 4
  exercise_years: 4

posts:
  SLY:
    is: Slysstaður
    en: Crash site
  LAND:
    is: Lendingarstaður björgunarbáta
    en: Landing place of the rescue boats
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
  police:
    is: lögregla
    en: police
    of: [logreglan-akureyri, logreglan-husavik-dalvik-fjallabyggd, security-chief]
  rescue-teams:
    is: björgunarsveitir
    en: rescue teams
    of: [bjorgunarsveitir-11, svaedisstjorn-11]
  land-crews:
    is: landflokkar
    en: land crews
    of: [bjorgunarsveitir-11]
  boat-crews:
    is: bátaflokkar
    en: boat crews
    of: [bjorgunarsveitir-11]
  team-leader:
    is: stjórnandi
    en: leader
    of: [bjorgunarsveitir-11]
  airport-services:
    is: flugvallarþjónusta
    en: airport services
    of: [flugvallarthjonusta]
  fire-brigade:
    is: slökkvilið
    en: fire brigade
    of: [slokkvilid-akureyrar, rescue-chief]
  ambulance-crews:
    is: sjúkraflutningalið
    en: ambulance crews
    of: [slokkvilid-akureyrar, sjukrabill-dalvik]
  medical-team:
    is: greiningarsveit
    en: medical team
    of: [sjukrahusid-akureyri, landspitali, medical-chief]
  medical-leader:
    is: stjórnandi
    en: leader
    of: [sjukrahusid-akureyri, medical-chief]
  doctor:
    is: læknir
    en: doctor
    of: [sjukrahusid-akureyri, heilsugaeslan-akureyri, landspitali, medical-chief]
  duty-doctor:
    is: vaktlæknir
    en: duty doctor
    of: [heilsugaeslan-akureyri]
  sak:
    is: SAk
    en: SAk
    of: [sjukrahusid-akureyri]
  red-cross:
    is: RKÍ
    en: RKÍ
    of: [raudi-krossinn]
  committee-head:
    is: yfirmaður neyðarnefndar
    en: head of the emergency committee
    of: [raudi-krossinn]
  clergy:
    is: prestar
    en: clergy
  religious-leaders:
    is: forystufólk trúfélaga
    en: religious leaders
  airline:
    is: flugrekandi eða afgreiðsluaðili
    en: airline or handling agent
    of: [starfsfolk-flugstodvar]
  district-commander:
    is: aðgerðastjóri
    en: district commander
    of: [ast, adgerdastjorn, logreglan-akureyri]
  scene-commander:
    is: vettvangsstjóri
    en: on-scene commander
    of: [vst, logreglan-akureyri]
  operations-lead:
    is: sá sem sér um framkvæmd
    en: operations lead
    of: [vst]
  vst-member:
    is: fulltrúi í VST
    en: member in VST
    of: [vst, slokkvilid-akureyrar]
  rescue-lead:
    is: björgunarstjóri
    en: rescue chief
    of: [rescue-chief, slokkvilid-akureyrar]
  security-lead:
    is: gæslustjóri
    en: security chief
    of: [security-chief, logreglan-akureyri]
  transport-lead:
    is: flutningastjóri
    en: transport chief
    of: [transport-chief, svaedisstjorn-11]
  deputies:
    is: undirstjórnendur
    en: deputies
  assistant:
    is: aðstoðarmaður
    en: assistant
  isavia-member:
    is: fulltrúi Isavia
    en: Isavia's member
    of: [flugstjornarmidstodin, samhaefingarstodin, sst]
  fmr-member:
    is: fulltrúi FMR
    en: member from FMR
    of: [fjarskiptamidstod, samhaefingarstodin, sst]
  member-112:
    is: fulltrúi 112
    en: member from 112
    of: [neydarlinan, samhaefingarstodin, sst]
  group-leader:
    is: hópstjóri
    en: group leader
    of: [samradshopur-afallahjalpar]
  others:
    is: aðrir
    en: others

destinations:
  sak:
    name:
      is: Sjúkrahúsið á Akureyri (SAk)
      en: Akureyri Hospital (SAk)
    section: 6.4, 8.12
    note:
      is: Áætlunin gefur ekki upp móttökugetu. Grænir sem geta gengið fara um inngang C á göngudeild BMT.
      en: The plan gives no capacity. Green casualties who can walk go through entrance C to the BMT outpatient clinic.
  landspitali:
    name:
      is: Landspítali í Fossvogi (LSH)
      en: Landspítali, Fossvogur (LSH)
    section: 8.19
    note:
      is: Áætlunin gefur ekki upp móttökugetu. SST stýrir flutningi slasaðra út úr umdæminu.
      en: The plan gives no capacity. SST directs casualty transfers out of the district.

aircraft:
  - name: Bombardier Q400
    seats: 76
  - name: Millilandavél (150–190 sæti)
    seats: 190

remarks:
  - section: 6.9, 7.5
    uncertain:
      is: Tekið er á móti þolendum þar sem björgunarbátar lenda, en §6.9 nefnir enga talningu þar. Pósturinn LAND stendur fyrir þá móttöku.
      en: Casualties are received where the rescue boats land, but §6.9 names no count there. The post LAND stands for that reception.
  - section: 7.2
    conflict:
      is: §7.2 segir aðflug að braut 01 vera úr norðri og að braut 19 úr suðri. Lendingarstefnurnar í 2. kafla (10° og 190°) þýða hið gagnstæða.
      en: §7.2 has runway 01 approached from the north and 19 from the south. The landing headings in chapter 2 (10° and 190°) mean the opposite.
  - section: 9.1, 9.2
    uncertain:
      is: Fjarskiptaskipuritin eru illlæsileg. Þar sjást Rauður 6-3 og SST-Rauður, en ekki hver notar þá. Fjarskiptayfirlitið byggist á textanum.
      en: The radio charts are barely legible. They show Rauður 6-3 and SST-Rauður, but not who uses them. The radio plan rests on the text.
