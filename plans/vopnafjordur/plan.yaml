name:
  is: Vopnafjarðarflugvöllur
  en: Vopnafjörður Airport

document:
  title: Flugslysaáætlun fyrir Vopnafjarðarflugvöll
  version: 3.0
  date: 2018-06-07
  publisher: Almannavarnadeild ríkislögreglustjóra og Isavia
wording: model-written
talk_group: Blár 7-0

levels:
  uncertainty:
    name:
      is: Óvissustig
      en: Uncertainty
    section: 3.0
    definition:
      is: Óvíst er hvort vélin og fólkið um borð séu örugg
      en: It is not certain that the aircraft and those on board are safe
    callout_line: Vopnafjarðarflugvöllur tilkynnir óvissustig
  alert:
    name:
      is: Hættustig
      en: Alert
    section: 3.0
    definition:
      is: Óttast er um vélina og fólkið um borð
      en: There is fear for the aircraft and those on board
    callout_line: Vopnafjarðarflugvöllur tilkynnir HÆTTUSTIG – F2
  emergency:
    name:
      is: Neyðarstig – land
      en: Emergency on land
    section: 3.0
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á landi
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash on land
    callout_line: Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – LAND
  emergency-sea:
    name:
      is: Neyðarstig – sjór
      en: Emergency at sea
    section: 3.0
    definition:
      is: Alvarleg hætta steðjar að vélinni og fólkið þarf hjálp strax, til dæmis eftir slys á sjó
      en: The aircraft is in grave and imminent danger and those on board need help at once, as after a crash at sea
    callout_line: Vopnafjarðarflugvöllur tilkynnir NEYÐARSTIG – F1 – SJÓR
    at_sea: yes

activation:
  section: 3.0, 4.0
  activate:
    - is: Flugturninn á Vopnafirði, sem velur stigið í samráði við flugstjóra sé vélin á lofti og segir 112 frá því
      en: Vopnafjörður tower, which chooses the level in consultation with the captain if the aircraft is airborne, and gives it to 112
    - is: Lögreglan á Austurlandi
      en: East Iceland police
    - is: Flugstjórnarmiðstöðin í Reykjavík
      en: Reykjavík area control centre
    - is: Samhæfingarstöðin (SST)
      en: National coordination centre (SST)
  stand_down:
    - is: Lögreglan á Austurlandi. 112 afboðar strax að beiðni hennar
      en: East Iceland police. 112 stands resources down at once on their request
    - is: Samhæfingarstöðin (SST). 112 afboðar strax að beiðni hennar
      en: National coordination centre (SST). 112 stands resources down at once on its request
    - is: Flugturninn á Vopnafirði, eftir samráð við VST eða AST
      en: Vopnafjörður tower, after consulting VST or AST
    - is: Flugstjórnarmiðstöðin í Reykjavík má biðja um afboðun
      en: Reykjavík area control centre may ask for a stand-down

airlift:
  section: 5.11
  percent: 50

intervals:
  section: 1.0
  review_years: 3
  exercise_years: 5
  checklist_years: 1

approval:
  is: Lögreglustjórinn á Austurlandi samþykkir gátlista hverrar einingar (§8.0)
  en: The East Iceland police chief approves each unit's checklist (§8.0)

posts:
  SLY:
    is: Slysstaður
    en: Crash site
  LAND:
    is: Lendingarstaður björgunarbáta
    en: Rescue boats' landing place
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
    of: [flugturn, airport-manager]
  fire-brigade:
    is: slökkvilið
    en: fire brigade
    of:
      - brunavarnir-vopnafirdi
      - brunavarnir-egilsstodum
      - slokkvilid-langanesbyggdar
      - slokkvilid-akureyrar
      - rescue-chief
  ambulance-crews:
    is: sjúkraflutningalið
    en: ambulance crews
    of:
      - sjukrabifreid-vopnafirdi
      - sjukrabifreid-thorshofn
      - sjukrabifreidar-egilsstodum
      - heilbrigdisstofnun-austurlands
      - slokkvilid-akureyrar
  rescue-teams:
    is: björgunarsveitir
    en: rescue teams
    of:
      - bjorgunarsveitin-vopni
      - bjorgunarsveitin-haflidi
      - bjorgunarsveitin-jokull
      - bjorgunarsveitin-herad
      - bjorgunarsveitin-stefan
      - svaedisstjorn-13
      - svaedisstjorn-12
  rescue-leader:
    is: stjórnandi
    en: leader
    of:
      - bjorgunarsveitin-vopni
      - bjorgunarsveitin-haflidi
      - bjorgunarsveitin-jokull
      - bjorgunarsveitin-herad
      - bjorgunarsveitin-stefan
  police:
    is: lögregla
    en: police
    of: [logreglan-austurlandi, security-chief]
  police-chief:
    is: lögreglustjóri og staðgengill
    en: police chief and deputy
    of: [adgerdastjorn, logreglan-austurlandi, ast]
  duty-sergeant:
    is: varðstjóri
    en: duty sergeant
    of: [logreglan-austurlandi]
  investigators:
    is: rannsakendur
    en: investigators
    of: [logreglan-austurlandi]
  security-lead:
    is: gæslustjóri
    en: security chief
    of: [security-chief, logreglan-austurlandi]
  security-deputy:
    is: fulltrúi gæslustjóra
    en: security chief's deputy
    of:
      - security-chief
      - logreglan-austurlandi
      - bjorgunarsveitin-vopni
      - bjorgunarsveitin-haflidi
      - bjorgunarsveitin-jokull
      - bjorgunarsveitin-herad
      - bjorgunarsveitin-stefan
  fire-chief:
    is: slökkviliðsstjóri eða staðgengill
    en: fire chief or deputy
    of: [brunavarnir-vopnafirdi]
  fire-officer:
    is: yfirmaður liðsins
    en: officer in charge
    of: [brunavarnir-vopnafirdi, rescue-chief]
  hsa:
    is: HSA
    en: HSA
    of: [heilbrigdisstofnun-austurlands, medical-chief]
  medical-leader:
    is: yfirmaður greiningarsveitar HSA
    en: HSA medical team leader
    of: [heilbrigdisstofnun-austurlands, medical-chief]
  other-hsa-staff:
    is: annað starfsfólk
    en: other staff
    of: [heilbrigdisstofnun-austurlands]
  committee:
    is: neyðarnefnd
    en: emergency committee
    of: [raudi-krossinn]
  committee-head:
    is: yfirmaður neyðarnefndar
    en: head of the emergency committee
    of: [raudi-krossinn]
  mass-care-managers:
    is: fjöldahjálparstjórar
    en: mass-care managers
    of: [raudi-krossinn]
  religious-leaders:
    is: forystumenn trúfélaga
    en: religious leaders
  other-ast-members:
    is: aðrir í AST
    en: other AST members
    of:
      - adgerdastjorn
      - ast
      - brunavarnir-vopnafirdi
      - brunavarnir-egilsstodum
      - heilbrigdisstofnun-austurlands
      - svaedisstjorn-13
      - raudi-krossinn
  vst-operations:
    is: sá sem fer með framkvæmd
    en: whoever runs operations
    of: [vst, logreglan-austurlandi, brunavarnir-vopnafirdi, svaedisstjorn-13]
  isavia-representative:
    is: fulltrúi Isavia
    en: Isavia representative
    of: [flugstjornarmidstodin, samhaefingarstodin, sst]
  fml-representative:
    is: fulltrúi FML
    en: FML representative
    of: [fjarskiptamidstod, samhaefingarstodin, sst]
  112-representative:
    is: fulltrúi 112
    en: 112 representative
    of: [neydarlinan, samhaefingarstodin, sst]
  vss:
    is: VSS
    en: VSS
    of: [landhelgisgaeslan]
  others:
    is: aðrir
    en: others

destinations:
  hsa:
    name:
      is: Heilbrigðisstofnun Austurlands á Vopnafirði / Sundabúð (HSA)
      en: East Iceland health service, Vopnafjörður / Sundabúð (HSA)
    section: 8.9
    note:
      is: Áætlunin gefur ekki upp móttökugetu.
      en: The plan gives no capacity.
  landspitali:
    name:
      is: Landspítali í Fossvogi (LSH)
      en: Landspítali, Fossvogur (LSH)
    section: 8.22
    note:
      is: Áætlunin gefur ekki upp móttökugetu.
      en: The plan gives no capacity.
  fsa:
    name:
      is: Fjórðungssjúkrahúsið á Akureyri (FSA)
      en: Akureyri regional hospital (FSA)
    section: 8.23
    note:
      is: Áætlunin gefur ekki upp móttökugetu.
      en: The plan gives no capacity.

aircraft:
  - name: Áætlunarvél frá Akureyri
    seats: 20

remarks:
  - section: 4.1
    uncertain:
      is: Nöfnin í 4. kafla eru ekki öll þau sömu og í 8. kafla. Hópar almannavarnadeildar eru taldir til SST, starfsmenn Isavia og vallarins til §8.1 og starfsmenn Air Iceland Connect til §8.4.
      en: Not every name in chapter 4 matches one in chapter 8. The civil protection groups are counted as SST, Isavia and airport staff as §8.1, and Air Iceland Connect staff as §8.4.
  - section: 5.3
    uncertain:
      is: Skipuritin í §5.3, §5.6 og 9. kafla og kortin eru myndir sem voru ekki lesnar. Listar og fjarskiptaskipulag byggjast á textanum einum.
      en: The charts in §5.3, §5.6 and chapter 9, and the maps, are pictures that were not read. The lists and the radio plan rest on the text alone.
  - section: 8.26
    conflict:
      is: Slökkvilið Akureyrar og Samhæfingarstöðin bera sama númer, 8.26. Númerið er látið standa á báðum stöðum.
      en: Akureyri fire brigade and the national coordination centre are both numbered 8.26. Both keep the number.
