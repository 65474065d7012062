abbreviations:
  AHS:
    is: Aðhlynningarstjóri
    en: Medical care chief
  AST:
    is: Aðgerðastjórn eða aðgerðastjóri
    en: District command, or its commander
  AST-7:
    is: Talhópur AST og VST
    en: Talk group of AST and VST
  ATM:
    is: Stjórnun flugumferðar
    en: Air traffic management
  AVN:
    is: Almannavarnanefnd
    en: Civil protection committee
  BF:
    is: Biðsvæði flutningstækja
    en: Waiting area for vehicles
  BH:
    is: Biðsvæði hjálparliðs
    en: Waiting area for responders
  BTB:
    is: Biðsvæði tækja og búnaðar
    en: Waiting area for equipment
  ETA:
    is: Áætlaður komutími
    en: Estimated time of arrival
  ETD:
    is: Áætlaður brottfarartími
    en: Estimated time of departure
  F1:
    is: Forgangur útkalls á neyðarstigi
    en: Call-out priority at Emergency
  F2:
    is: Forgangur útkalls á hættustigi
    en: Call-out priority at Alert
  FHS:
    is: Fjöldahjálparstöð
    en: Mass-care centre
  FML:
    is: Fjarskiptamiðstöð lögreglu, sama og FMR
    en: Police communications centre, the same as FMR
  FMR:
    is: Fjarskiptamiðstöð ríkislögreglustjóra
    en: National police communications centre
  FSA:
    is: Fjórðungssjúkrahúsið á Akureyri
    en: Akureyri regional hospital
  FST: Isavia
  HLIÐ:
    is: Talningapóstur þar sem farið er af vettvangi
    en: Counting post at the exit from the scene
  HSA:
    is: Heilbrigðisstofnun Austurlands
    en: East Iceland health service
  IL:
    is: "Innri lokun: aðeins fyrir neyðarþjónustu"
    en: "Inner cordon: emergency services only"
  LHG:
    is: Landhelgisgæslan
    en: Icelandic Coast Guard
  LSH:
    is: Landspítali
    en: Landspítali, the national hospital
  LÞ:
    is: Lendingarsvæði þyrlna
    en: Helicopter landing area
  MÓT:
    is: Móttökustaður bjarga
    en: Check-in for arriving resources
  MRCC:
    is: Stjórnstöð sjóbjörgunar
    en: Maritime Rescue Coordination Centre
  OSC:
    is: Stjórnandi á slysstað á sjó
    en: On-scene commander at sea
  RKÍ:
    is: Rauði krossinn á Íslandi
    en: Icelandic Red Cross
  RLS:
    is: Ríkislögreglustjóri
    en: National police commissioner
  RNSA:
    is: Rannsóknarnefnd samgönguslysa
    en: Transport accident investigation board
  SÁBF:
    is: Stjórnun, áætlun, bjargir, framkvæmd
    en: Command, planning, resources, operations
  SHS:
    is: Slökkvilið höfuðborgarsvæðisins
    en: Capital area fire and ambulance service
  SL:
    is: Slysavarnafélagið Landsbjörg
    en: Icelandic Association for Search and Rescue
  SLY:
    is: Slysstaður
    en: Crash site
  SSA:
    is: Söfnunarsvæði aðstandenda
    en: Relatives' area
  SSL:
    is: Söfnunarsvæði látinna
    en: Collection area for the dead
  SSS:
    is: Söfnunarsvæði slasaðra
    en: Collection area for the injured
  SST:
    is: Samhæfingarstöðin
    en: National coordination centre
  SST-Blár:
    is: Talhópur SST og AST
    en: Talk group of SST and AST
  TETRA:
    is: Talstöðvakerfi viðbragðsaðila um allt land
    en: The responders' nationwide radio network
  TWR:
    is: Flugturn
    en: Control tower
  VHF:
    is: Metrabylgja (talstöðvar)
    en: Very high frequency radio
  VSS:
    is: Vaktstöð siglinga
    en: Maritime Traffic Service
  VST:
    is: Vettvangsstjórn eða vettvangsstjóri
    en: On-scene command, or its commander
  VST-7:
    is: Talhópur VST og verkþáttastjóra
    en: Talk group of VST and the four chiefs
  YL:
    is: "Ytri lokun: mörk svæðis VST"
    en: "Outer cordon: the limit of VST's area"

topics:
  radio:
    title:
      is: Fjarskipti
      en: Radio plan
    section: 9.0
    rows:
      - label:
          is: Allir á leið á MÓT, uns annað er ákveðið
          en: Everyone bound for MÓT, until told otherwise
        value: Blár 7-0
      - label:
          is: Upplýsingar frá 112 og FMR til bjarga á leiðinni
          en: Updates from 112 and FMR to resources on their way
        value: Blár 7-0
      - label:
          is: Flugturn til 112
          en: Tower to 112
        value: Boðun
        section: 8.1
      - label:
          is: SST og AST
          en: SST and AST
        value: SST-Blár
      - label:
          is: AST og VST
          en: AST and VST
        value: AST-7
      - label:
          is: VST og verkþáttastjórar
          en: VST and the four chiefs
        value: VST-7
      - label:
          is: Björgunarstjóri
          en: Rescue chief
        value: Blár 7-1
      - label:
          is: Aðhlynningarstjóri
          en: Medical care chief
        value: Blár 7-2
      - label:
          is: Gæslustjóri
          en: Security chief
        value: Blár 7-3
      - label:
          is: Flutningastjóri
          en: Transport chief
        value: Blár 7-4
      - label:
          is: "Sjúkraflutningar: aðhlynningarstjóri við AST og SST"
          en: "Casualty transport: medical care chief to AST and SST"
        value:
          is: Blár 7-5. SST má skipta um talhóp vegna álags
          en: Blár 7-5. SST may change the talk group if it is busy
        uncertain:
          is: HSS er nefnt þar sem SST má færa sjúkraflutninga af Blár 7-5, en er hvergi skýrt. Sama setning er í áætlun Keflavíkurflugvallar, þar sem HSS er sjúkrahúsið, svo að líklega er átt við HSA. Skammstöfuninni er sleppt.
          en: HSS is named where SST may move casualty transport off Blár 7-5, but is never explained. The Keflavík plan has the same sentence, and HSS is the hospital there, so HSA is probably meant. The abbreviation is left out.
      - label:
          is: RKÍ (FHS og SSA) við AST og SST
          en: RKÍ (FHS and SSA) to AST and SST
        value: Blár 7-6
      - label:
          is: Innan hvers verkþáttar
          en: Within each function
        value:
          is: TETRA eða VHF, eftir aðstæðum
          en: TETRA or VHF, as the situation requires
      - label:
          is: Varaleið björgunarsveita
          en: Fallback for rescue teams
        value:
          is: VHF 5 í kerfi björgunarsveita
          en: VHF 5 on the rescue teams' network
        section: 8.13
      - label:
          is: "Á sjó: bátar og LHG í upphafi, neyðarrás skipa"
          en: "At sea: boats and LHG at first, the marine distress channel"
        value: VHF 16
        section: 7.7
      - label:
          is: "Á sjó: möguleg vinnurás viðbragðsaðila"
          en: "At sea: possible working channel for responders"
        value:
          is: VHF 5, sameiginleg rás björgunarsveita
          en: VHF 5, the rescue teams' common channel
        section: 7.7
      - label:
          is: "Á sjó: möguleg vinnurás skipa og báta"
          en: "At sea: possible working channel for ships and boats"
        value: VHF 10
        section: 7.7
      - label:
          is: "Á sjó: stjórnendur á sjó og í landi"
          en: "At sea: commanders afloat and ashore"
        value:
          is: TETRA, eins og á landi. VST og AST ákveða nánar
          en: TETRA, as on land. VST and AST settle the details
        section: 7.7
      - label:
          is: "Á sjó: samband við VST í landi, uns annað er ákveðið"
          en: "At sea: contact with VST ashore, until told otherwise"
        value: Blár 7-0
        uncertain:
          is: Talhópur til VST í landi við slys á sjó er ritaður „Blár 71° – 0“. Lesið sem Blár 7-0, eins og í §8.13–8.17.
          en: The talk group for VST ashore in a crash at sea is printed as “Blár 71° – 0”. It is read as Blár 7-0, as in §8.13–8.17.
      - label:
          is: Loftför við leit og björgun
          en: Search and rescue aircraft
        value:
          is: Um flugturninn
          en: Through the tower
        section: 7.7
  gates:
    title:
      is: Aðkoma og lokanir
      en: Access and cordons
    section: 6.6
    rows:
      - label:
          is: Leiðin að vellinum
          en: Road to the airport
        value:
          is: Þjóðvegur 85. Áætlunin nefnir engin hlið
          en: Road 85. The plan names no gates
      - label:
          is: YL, sé slysið á vellinum
          en: YL, for a crash at the airport
        value:
          is: Á þjóðvegi 85, utan við afleggjarann
          en: On road 85, beyond the turn-off
      - label:
          is: IL, sé slysið á vellinum
          en: IL, for a crash at the airport
        value:
          is: Girðingin um hlað og flugstöð
          en: The fence around the apron and terminal
      - label:
          is: Aðrir vegir
          en: Other roads
        value:
          is: Engir. Brautin nær frá þjóðveginum langleiðina að sjó
          en: None. The runway runs from the main road almost to the sea
        section: 2.0
      - label:
          is: Ferðatímar
          en: Travel times
        value:
          is: Ekki gefnir upp í áætluninni
          en: Not given in the plan
  command:
    title:
      is: Hver stýrir hverju
      en: Who leads what
    section: 5.1
    rows:
      - label: SST
        value:
          is: Aðstoð ríkis og annarra umdæma, og sjúkraflutningar milli umdæma. Styður AST
          en: Help from the state and other districts, and casualty transfers between districts. Supports AST
      - label: AST
        value:
          is: Öll aðgerðin í umdæminu. Einingar utan vettvangs, SSA og FHS heyra beint undir AST. Styður VST
          en: The whole operation in the district. Units away from the scene, SSA and FHS come directly under AST. Supports VST
      - label: VST
        value:
          is: Allar einingar á vettvangi. Styður verkþáttastjóra
          en: Every unit at the scene. Supports the four chiefs
      - label:
          is: Vettvangur áður en vettvangsstjóri kemur
          en: The scene before the on-scene commander arrives
        value:
          is: Yfirmaður slökkviliðsins á Vopnafirði
          en: The Vopnafjörður fire brigade's officer in charge
        section: 8.6
      - label:
          is: Björgunarstjóri
          en: Rescue chief
        value:
          is: SLY. Kemur frá Brunavörnum á Austurlandi, Vopnafirði
          en: SLY. From the East Iceland fire service, Vopnafjörður
        section: 5.5
      - label:
          is: Aðhlynningarstjóri
          en: Medical care chief
        value:
          is: SSS. Kemur frá HSA
          en: SSS. From HSA
        section: 5.5
      - label:
          is: Gæslustjóri
          en: Security chief
        value:
          is: Lokanir, SSL og talning. Kemur frá lögreglu
          en: Cordons, SSL and the count. From the police
        section: 5.5
      - label:
          is: Flutningastjóri
          en: Transport chief
        value:
          is: MÓT, biðsvæði og flutningar. Kemur frá svæðisstjórn 13
          en: MÓT, waiting areas and transport. From area 13 regional command
        section: 5.5
  airport:
    title:
      is: Flugvöllurinn
      en: The airport
    section: 2.0
    rows:
      - label:
          is: Lega
          en: Setting
        value:
          is: Við Sandvík, innst í Vopnafirði. Hofsá rennur austan vallar
          en: By Sandvík, at the head of Vopnafjörður. The river Hofsá runs east of the airport
      - label:
          is: Hnit
          en: Coordinates
        value: 65°43′14″N 014°51′02″W
      - label:
          is: Flugbraut
          en: Runway
        value:
          is: 05/23, 885 × 30 m, með 20–30 m öryggissvæðum til hliðanna
          en: 05/23, 885 × 30 m, with 20–30 m safety strips alongside
      - label:
          is: Yfirborð og hæð
          en: Surface and elevation
        value:
          is: Tjörubundin grús, PCN 15, 10 fet yfir sjó
          en: Tar-bound gravel, PCN 15, 10 feet above sea level
      - label:
          is: Aðflug
          en: Approaches
        value:
          is: Braut 05 úr suðvestri. Braut 23 úr norðaustri, mestmegnis yfir sjó
          en: Runway 05 from the south-west. Runway 23 from the north-east, mostly over the sea
        section: 7.2
      - label:
          is: Byggingar
          en: Buildings
        value:
          is: Flugstöð með turni, tækjageymsla og rafstöðvarhús
          en: Terminal with tower, equipment shed and generator house
      - label:
          is: Umferð
          en: Traffic
        value:
          is: Áætlunarvélar frá Akureyri með 20 sæti eða færri, sjúkraflugvélar og smávélar
          en: Scheduled aircraft from Akureyri with up to 20 seats, air ambulances and light aircraft
      - label:
          is: Björgunarbúnaður
          en: Rescue equipment
        value:
          is: "CAT 3: 4.000 lítra slökkvibíll, börur, teppi og sjúkrabúnaður"
          en: "CAT 3: a 4,000-litre fire engine, stretchers, blankets and medical equipment"
      - label:
          is: Nýjustu upplýsingar
          en: Latest details
        value:
          is: Flugmálahandbók Íslands
          en: Iceland's aeronautical information publication
  sea:
    title:
      is: Flugslys á sjó
      en: A crash at sea
    section: 7.0
    rows:
      - label:
          is: Innan 10 mílna frá vellinum
          en: Within 10 miles of the airport
        value:
          is: Áætlunin gildir sjálfkrafa, einnig ef vafi er um fjarlægðina
          en: The plan applies automatically, and also if the distance is in doubt
        section: 7.1
      - label:
          is: Utan 10 mílna
          en: Beyond 10 miles
        value:
          is: Aðrar áætlanir gilda, en ákveða má að nota þessa
          en: Other plans apply, but this one may be chosen
        section: 7.6
      - label:
          is: Yfirstjórn leitar
          en: Overall charge of the search
        value: Isavia
        section: 7.5
      - label:
          is: Yfirstjórn björgunar
          en: Overall charge of the rescue
        value:
          is: Eftir samkomulagi LHG og ríkislögreglustjóra
          en: As agreed between LHG and the national police commissioner
        section: 7.5
      - label:
          is: Nærri landi
          en: Close to shore
        value:
          is: Björgunarstjóri er á sjó og VST í landi. AST samhæfir
          en: The rescue chief is at sea and VST ashore. AST coordinates
        section: 7.5.1
      - label:
          is: Fjær landi
          en: Further out
        value:
          is: Björgunarstjóri er á sjó, VST og AST heima í héraði. SST samhæfir
          en: The rescue chief is at sea, VST and AST in the district. SST coordinates
        section: 7.5.1
      - label:
          is: Á opnu hafi
          en: On the open sea
        value:
          is: VST er á sjó. SST samhæfir
          en: VST is at sea. SST coordinates
        section: 7.5.1
      - label:
          is: Starfssvæði í landi
          en: Work areas ashore
        value:
          is: Þau sömu og við slys á landi ef staður og vegalengdir leyfa
          en: The same as for a crash on land, if position and distances allow
        section: 7.8
  air-transport:
    title:
      is: Loftbrú
      en: Airlift
    section: 5.11
    rows:
      - label:
          is: Undirbúningur
          en: Preparation
        value:
          is: 112 byrjar strax eftir boðun. SST tekur við þegar hún er mönnuð
          en: 112 starts straight after the call-out. SST takes over once staffed
      - label:
          is: Fjöldi
          en: Numbers
        value:
          is: Helmingur farþega, eða sæta sé fjöldinn óþekktur
          en: Half the passengers, or half the seats if the number is unknown
      - label:
          is: Brottfarir sjúkraflugs
          en: Air ambulance departures
        value:
          is: Turninn lætur AST vita
          en: The tower tells AST
      - label:
          is: Samband við vélarnar
          en: Contact with the flights
        value:
          is: Fulltrúi Isavia í SST, um flugstjórn og turninn
          en: Isavia's representative in SST, through air traffic control and the tower
  investigation:
    title:
      is: Rannsókn vettvangs
      en: Investigating the scene
    section: 5.10
    rows:
      - label:
          is: Allir á vettvangi
          en: Everyone at the scene
        value:
          is: Hlífa ummerkjum
          en: Preserve evidence
      - label: RNSA
        value:
          is: Leitar orsaka slyssins og stjórnar vettvangi þegar björgun lýkur
          en: Looks for the cause, and commands the scene once the rescue ends
      - label:
          is: Lögregla
          en: Police
        value:
          is: Kannar hvort brot hafi verið framið
          en: Look into whether an offence was committed
      - label:
          is: Rannsakendur
          en: Investigators
        value:
          is: Mega byrja meðan björgun stendur. Tala við vettvangsstjóra, og við flugvallarstjórn að björgun lokinni
          en: May start during the rescue. They contact the on-scene commander, and airport management after the rescue
      - label:
          is: Flakið
          en: The wreck
        value:
          is: Eigandi og tryggingafélag fjarlægja það með flugvallarstjórn þegar RNSA leyfir
          en: The owner and insurer remove it with airport management once RNSA allows
