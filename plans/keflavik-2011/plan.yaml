name:
  is: Keflavíkurflugvöllur (2011)
  en: Keflavík Airport (2011)
document:
  title: Flugslysaáætlun fyrir Keflavíkurflugvöll
  version: 2.0
  date: 2011-03-29
  publisher: Ríkislögreglustjórinn, Lögreglustjórinn á Suðurnesjum, Almannavarnanefnd Suðurnesja og Isavia
wording: model-written
superseded_by: keflavik
talk_group: Av_4
levels:
  uncertainty:
    name:
      is: Óvissustig
      en: Uncertainty
    section: 3.2
    definition:
      is: Ekki er víst að loftfar og fólk um borð sé öruggt
      en: It is not certain that an aircraft and those on board are safe
    callout_line: Óvissustig – {scope} – Keflavíkurflugvöllur
  alert:
    name:
      is: Hættustig
      en: Alert
    section: 3.3
    definition:
      is: Óttast er um loftfar og fólk um borð
      en: There is fear for an aircraft and those on board
    callout_line: Hættustig – {scope} – Keflavíkurflugvöllur
  emergency:
    name:
      is: Neyðarstig
      en: Emergency
    section: 3.4
    definition:
      is: Alvarleg hætta vofir yfir eða slys hefur orðið á landi og fólk um borð þarf hjálp strax
      en: Grave danger is imminent or there has been a crash on land, and those on board need help at once
    callout_line: Neyðarstig – {scope} – Keflavíkurflugvöllur
  emergency-sea:
    name:
      is: Neyðarstig – sjór
      en: Emergency at sea
    section: 3.5
    definition:
      is: Alvarleg hætta vofir yfir eða slys hefur orðið á sjó og fólk um borð þarf hjálp strax
      en: Grave danger is imminent or there has been a crash at sea, and those on board need help at once
    callout_line: Neyðarstig – Sjór – {scope} – Keflavíkurflugvöllur
    at_sea: yes
scopes:
  green:
    name:
      is: Grænn
      en: Green
    definition:
      is: Mest 5 um borð. Daglegt viðbragð umdæmisins dugar
      en: Up to 5 on board. The district’s everyday resources are enough
    max_on_board: 5
  yellow:
    name:
      is: Gulur
      en: Yellow
    definition:
      is: 6–55 um borð. Valdar bjargir bætast við daglegt viðbragð og samhæfa þarf störfin
      en: 6–55 on board. Selected resources join the everyday ones, and the work needs coordinating
    max_on_board: 55
  red:
    name:
      is: Rauður
      en: Red
    definition:
      is: Minnst 56 um borð. Umdæmið þarf hjálp annars staðar frá og samhæfa þarf störfin
      en: 56 or more on board. The district needs outside help, and the work needs coordinating
activation:
  section: 3.1
  activate:
    - is: Flugturninn á Keflavíkurflugvelli
      en: Keflavík tower
    - is: Lögreglan á Suðurnesjum, eftir samráð við turninn
      en: Suðurnes police, after consulting the tower
    - is: Flugstjórnarmiðstöðin í Reykjavík, eftir samráð við turninn
      en: Reykjavík area control centre, after consulting the tower
    - is: SST, eftir samráð við turninn
      en: SST, after consulting the tower
  stand_down:
    - is: Aðgerðastjóri, eftir samráð við turninn
      en: The head of AST, after consulting the tower
    - is: Flugturninn, eftir samráð við aðgerðastjóra
      en: The tower, after consulting the head of AST
airlift:
  section: 5.11
  percent: 50
intervals:
  section: 1.0
  review_years: 3
  exercise_years: 5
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
    is: Lendingarsvæði þyrlu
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
    of: [logreglan-a-sudurnesjum, security-chief, transport-chief]
  capital-police:
    is: lögregla
    en: police
    of: [logregla-hofudborgarsvaedisins]
  police-chief:
    is: lögreglustjóri
    en: police chief
    of: [logreglan-a-sudurnesjum, adgerdastjorn, ast]
  duty-inspector:
    is: aðalvarðstjóri almennrar deildar
    en: duty inspector, general division
    of: [logreglan-a-sudurnesjum, vettvangsstjorn, vst]
  investigators:
    is: rannsóknarmenn
    en: investigators
    of: [logreglan-a-sudurnesjum]
  fmr:
    is: FMR
    en: FMR
    of: [fjarskiptamidstod-rikislogreglustjora]
  security-guards:
    is: flugöryggisverðir
    en: security guards
    of: [flugoryggisverdir]
  fire-brigades:
    is: slökkvilið
    en: fire brigades
    of: [slokkvilid-keflavikurflugvallar, brunavarnir-sudurnesja, slokkvilid-sandgerdis, slokkvilid-grindavikur, rescue-chief]
  ambulance-crews:
    is: sjúkraflutningalið
    en: ambulance crews
    of: [brunavarnir-sudurnesja, slokkvilid-hofudborgarsvaedisins]
  specialist-crews:
    is: sérhæfðir sjúkraflutningamenn
    en: specialist ambulance staff
    of: [brunavarnir-sudurnesja, slokkvilid-hofudborgarsvaedisins]
  paramedics:
    is: bráðatæknar
    en: paramedics
    of: [slokkvilid-hofudborgarsvaedisins]
  rescue-teams:
    is: björgunarsveitir
    en: rescue teams
    of: [bjorgunarsveitin-sudurnes, bjorgunarsveitir-svaedi-1, bjorgunarsveitir-svaedi-2, svaedisstjorn-svaedi-1, svaedisstjorn-svaedi-2]
  area-1-command:
    is: svæðisstjórn 1
    en: area 1 command
    of: [svaedisstjorn-svaedi-1]
  other-members:
    is: aðrir í svæðisstjórn
    en: the other members
    of: [svaedisstjorn-svaedi-1, svaedisstjorn-svaedi-2]
  triage-teams:
    is: greiningarsveit
    en: triage team
    of: [heilbrigdisstofnun-sudurnesja, landspitali, sjukrahus-og-heilsugaesla-akraness, brunavarnir-sudurnesja, medical-chief]
  triage-leader:
    is: yfirmaður greiningarsveitar
    en: triage team leader
    of: [heilbrigdisstofnun-sudurnesja, landspitali, sjukrahus-og-heilsugaesla-akraness]
  hss-triage-leader:
    is: yfirmaður greiningarsveitar HSS
    en: HSS triage team leader
    of: [heilbrigdisstofnun-sudurnesja]
  lead-doctor:
    is: stjórnandi læknir
    en: lead doctor
    of: [heilbrigdisstofnun-sudurnesja, landspitali, sjukrahus-og-heilsugaesla-akraness, medical-chief]
  hss-doctor:
    is: læknir frá HSS
    en: HSS doctor
    of: [heilbrigdisstofnun-sudurnesja]
  duty-doctor:
    is: læknir á vakt
    en: duty doctor
    of: [heilbrigdisstofnun-sudurnesja]
  duty-doctor-b:
    is: læknir á vakt B
    en: duty doctor, shift B
    of: [heilbrigdisstofnun-sudurnesja]
  hss-representative:
    is: fulltrúi HSS í AST
    en: HSS member of AST
    of: [heilbrigdisstofnun-sudurnesja]
  lsh:
    is: LSH
    en: LSH
    of: [landspitali]
  red-cross:
    is: RKÍ
    en: RKÍ
    of: [rauda-kross-deild-sudurnesja, rauda-kross-deild-grindavikur, rauda-kross-deildir-a-hofudborgarsvaedi, raudi-kross-islands-landsskrifstofa]
  red-cross-leader:
    is: yfirmaður neyðarnefndar
    en: head of the emergency committee
    of: [rauda-kross-deild-sudurnesja, rauda-kross-deild-grindavikur, rauda-kross-deildir-a-hofudborgarsvaedi, raudi-kross-islands-landsskrifstofa]
  branch-representative:
    is: fulltrúi deildarinnar
    en: the branch's representative
    of: [rauda-kross-deild-sudurnesja]
  branch-employee:
    is: starfsmaður eða staðgengill
    en: employee or deputy
    of: [rauda-kross-deild-sudurnesja]
  on-call-officer:
    is: fulltrúi á bakvakt
    en: on-call officer
    of: [raudi-kross-islands-landsskrifstofa]
  emergency-committee:
    is: neyðarnefnd
    en: emergency committee
    of: [raudi-kross-islands-landsskrifstofa]
  clergy:
    is: prestar
    en: clergy
  operator:
    is: flugrekandi eða afgreiðsluaðili
    en: operator or handling agent
    of: [igs, airport-associates, sudurflug]
  fle:
    is: FLE
    en: FLE
    of: [flugstod-leifs-eirikssonar]
  id-commission:
    is: kennslanefnd
    en: identification commission
    of: [kennslanefnd]
  leader:
    is: yfirmaður
    en: leader
    of: [kennslanefnd, rannsoknarnefnd-flugslysa, flugoryggisverdir]
  safety-manager:
    is: öryggisstjóri
    en: safety manager
    of: [vidhaldsstod-its]
  ploughs:
    is: ruðningstæki
    en: ploughs
    of: [vegagerdin]
  isavia-representative:
    is: fulltrúi Isavia
    en: Isavia's representative
    of: [samhaefingarstodin, sst, flugstjornarmidstodin]
  chief-rescue:
    is: björgunarstjóri
    en: rescue chief
    of: [rescue-chief, slokkvilid-keflavikurflugvallar]
  chief-medical:
    is: aðhlynningarstjóri
    en: medical care chief
    of: [medical-chief, heilbrigdisstofnun-sudurnesja]
  deputy-medical:
    is: aðstoðaraðhlynningarstjóri
    en: deputy medical care chief
    of: [medical-chief, heilbrigdisstofnun-sudurnesja]
  chief-security:
    is: gæslustjóri
    en: security chief
    of: [security-chief, logreglan-a-sudurnesjum]
  chief-transport:
    is: flutningastjóri
    en: transport chief
    of: [transport-chief, logreglan-a-sudurnesjum]
destinations:
  landspitali:
    name: Landspítali (LSH)
    section: 8.18
    note:
      is: Býst við mest 5 þolendum á grænu neyðarstigi. Afkastageta er ekki gefin upp.
      en: Prepares for up to 5 casualties at green Emergency. No capacity is given.
  hss:
    name: Heilbrigðisstofnun Suðurnesja (HSS)
    section: 8.17
  akranes:
    name:
      is: Sjúkrahúsið á Akranesi (SHA)
      en: Akranes hospital (SHA)
    section: 8.19
    note:
      is: Áætlunin nefnir aðeins að það sendi greiningarsveit.
      en: The plan names it only as sending a triage team.
aircraft:
  - name: B757
    seats: 240
  - name: B737
    seats: 162
  - name: A320
    seats: 179
  - name: A321
    seats: 220
  - name: MD90
    seats: 172
  - name: B747
    seats: 524
  - name: B767
    seats: 350
  - name: B777
    seats: 500
  - name: DC8
    seats: 249
  - name: DC10
    seats: 380
  - name: Fokker 50
    seats: 50
remarks:
  - section: 12.0
    conflict:
      is: Útgáfa 2.0 er dagsett 29.03.2011 á forsíðu en 25.03.2011 í breytingasögu.
      en: Version 2.0 is dated 2011-03-29 on the cover and 2011-03-25 in the change history.
  - section: 8.0
    uncertain:
      is: Stig sem hefur einn lista og enga liti er lesið sem allt umfang, nema annað sé tekið fram við listann.
      en: A level with one list and no colours is read as every scope, unless the list says otherwise.
