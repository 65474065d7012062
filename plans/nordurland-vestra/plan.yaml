name:
  is: Umdæmi lögreglustjórans á Norðurlandi vestra
  en: North-west Iceland police district
wording: model-written
document:
  title: Stjórnskipulagsáætlun fyrir umdæmi lögreglustjórans á Norðurlandi vestra
  version: 1.0
  date: 2025-10-22
  publisher: Lögreglustjórinn á Norðurlandi vestra, ríkislögreglustjóri, Almannavarnanefnd Skagafjarðar og Almannavarnanefnd Húnavatnssýslna
talk_group: Blár 5-0

levels:
  uncertainty:
    name:
      is: Óvissustig
      en: Uncertainty
    section: 4.1.2
    definition:
      is: Óvíst er um afdrif eða öryggi fólks, skips eða loftfars, til dæmis ef það skilar sér ekki eða lætur ekki vita af sér. Á líka við ef grunur er um atburð, af völdum náttúru eða manna, sem gæti síðar ógnað fólki, umhverfi eða byggð, og ef sóttvarnayfirvöld vilja búa sig undir farsótt að ráði WHO.
      en: The fate or safety of people, a ship or an aircraft is in doubt, for example when overdue or out of contact. Also applies when a natural or man-made event is suspected that could later threaten people, the environment or settlements, and when the health authorities want to prepare for an epidemic on WHO advice.
    callout_line: ÓVISSUSTIG – {priority} – {scope} – Blár 5-0
  alert:
    name:
      is: Hættustig
      en: Alert
    section: 4.1.2
    definition:
      is: Óttast er um fólk og grennslast þarf fyrir um það, samband næst ekki, eða skip, loftfar eða fólk á í vanda án þess að neyð sé líkleg. Á líka við ef ógn steðjar að fólki, umhverfi eða byggð án þess að neyð ríki, og ef herða þarf sóttvarnir af því að farsótt vofir yfir.
      en: There is fear for people and enquiries must begin, contact cannot be made, or a ship, an aircraft or people are in trouble but distress is unlikely. Also applies to a threat to people, the environment or settlements that falls short of an emergency, and when an imminent epidemic calls for tighter measures.
    callout_line: HÆTTUSTIG – {priority} – {scope} – Blár 5-0
  emergency:
    name:
      is: Neyðarstig
      en: Emergency
    section: 4.1.3
    definition:
      is: Bregðast þarf strax við vegna fólks sem óttast er um, neyð er talin líkleg eftir ítrekuð árangurslaus köll, eða neyð eða bráð hætta skips, loftfars eða fólks er staðfest. Á líka við eftir slys eða hamfarir og ef farsótt eða annað ógnar heilsu almennings.
      en: People are feared for and action cannot wait, distress is feared after repeated failed calls, or a ship, an aircraft or people are confirmed to be in distress or imminent danger. Also applies after an accident or disaster, and when an epidemic or the like threatens public health.
    callout_line: NEYÐARSTIG – {priority} – {scope} – Blár 5-0

scopes:
  green:
    name:
      is: Grænn
      en: Green
    definition:
      is: Fáir viðbragðsaðilar koma að málinu og daglegur viðbúnaður umdæmisins dugar.
      en: Few responders are involved and the district's everyday resources are enough.
  yellow:
    name:
      is: Gulur
      en: Yellow
    definition:
      is: Alvarlegt atvik, til dæmis leit á einu svæði, eða verkefni fyrir marga aðila. Valdar bjargir bætast við þær daglegu.
      en: A serious incident, such as a search in one area, or a task for many bodies. Selected resources join the everyday ones.
  red:
    name:
      is: Rauður
      en: Red
    definition:
      is: Mjög stórt atvik, til dæmis erfið eða dreifð leit eða björgun. Það kallar á fjölda aðila, meiri samhæfingu og hjálp frá öðrum umdæmum.
      en: A very large incident, such as a difficult or widespread search or rescue. It takes a great many bodies, more coordination and help from outside the district.
  black:
    name:
      is: Svartur
      en: Black
    definition:
      is: Þjóðarvá sem nær til margra umdæma í einu.
      en: A national crisis that affects many districts at once.

priorities:
  F1:
    name:
      is: Mesti hraði
      en: Top speed
  F2:
    name:
      is: Mikill hraði
      en: High speed
  F3:
    name:
      is: Lítill hraði
      en: Low speed
  F4:
    name:
      is: Ekki forgangur
      en: No priority

activation:
  section: 4.4
  activate:
    - is: Stjórnskipulagið fer sjálfkrafa í gang með atvikaáætlun eða yfirlýstu almannavarnaástandi. Atvikaáætlun er virkjuð eftir eigin ákvæðum eða í samráði við þá sem hér fara á eftir
      en: The command structure starts automatically with an incident plan or a declared civil protection situation. An incident plan is activated on its own terms or in consultation with those below
    - is: Lögreglustjórinn á Norðurlandi vestra
      en: The police chief of North-west Iceland
    - is: Almannavarnadeild ríkislögreglustjóra
      en: The national police commissioner's civil protection department
    - is: Fjarskiptamiðstöð lögreglunnar (FMR)
      en: The police communications centre (FMR)
    - is: Flugturninn á flugvellinum, ef um flugatvik er að ræða
      en: The airport's tower, for an aviation incident
    - is: Flugstjórnarmiðstöðin í Reykjavík, ef um flugatvik er að ræða
      en: Reykjavík area control centre, for an aviation incident
    - is: Landhelgisgæslan (LHG), ef atvikið er á sjó
      en: The Coast Guard (LHG), for an incident at sea
    - is: Umdæmislæknir sóttvarna má, að höfðu samráði við sóttvarnalækni, virkja sameiginlegar áætlanir sóttvarnalæknis og ríkislögreglustjóra (kafli 3.6)
      en: The district epidemiologist may, after consulting the chief epidemiologist, activate the plans that the chief epidemiologist shares with the national police commissioner (section 3.6)
  stand_down:
    - is: Aðeins AST, í samráði við SST. Sama gildir um að breyta stigi
      en: Only AST, in consultation with SST. The same goes for changing the level

intervals:
  section: 1
  review_years: 4
  exercise_years: 4

posts:
  SLY:
    is: Slysstaður
    en: Incident site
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
    is: Hlið við ytri lokun
    en: Gate at the outer cordon
    short: HLIÐ

crews:
  police:
    is: lögregla
    en: police
    of: [logreglan, security-chief]
  fire-brigade:
    is: slökkvilið
    en: fire brigade
    of: [brunavarnir-skagafjardar, brunavarnir-austur-hunvetninga, brunavarnir-hunathings-vestra, slokkvilid-skagastrandar]
  rescue-teams:
    is: björgunarsveitir
    en: rescue teams
    of: [landsbjorg-svaedi-9, landsbjorg-svaedi-10]
  ambulance-crews:
    is: sjúkraflutningslið
    en: ambulance crews
    of: [sjukraflutningar, brunavarnir-skagafjardar, heilbrigdisstofnun-nordurlands, heilbrigdisstofnun-vesturlands]
  medical-team:
    is: greiningarsveit
    en: medical team
    of: [heilbrigdisstofnun-nordurlands, heilbrigdisstofnun-vesturlands, medical-chief]
  medical-team-leader:
    is: yfirmaður greiningarsveitar
    en: medical team leader
    of: [heilbrigdisstofnun-nordurlands, heilbrigdisstofnun-vesturlands, medical-chief]
  medical-leader:
    is: stjórnandi
    en: leader
    of: [heilbrigdisstofnun-nordurlands, heilbrigdisstofnun-vesturlands, medical-chief]
  doctor:
    is: læknir
    en: doctor
    of: [heilbrigdisstofnun-nordurlands, heilbrigdisstofnun-vesturlands, medical-chief]
  red-cross:
    is: RKÍ
    en: RKÍ
    of: [raudi-krossinn]
  security-lead:
    is: gæslustjóri
    en: security chief
    of: [security-chief, logreglan]
  security-deputy:
    is: fulltrúi gæslustjóra
    en: security chief's deputy
    of: [security-chief, logreglan]
  rescue-lead:
    is: björgunarstjóri
    en: rescue chief
    of: [rescue-chief, brunavarnir-skagafjardar, brunavarnir-austur-hunvetninga, brunavarnir-hunathings-vestra, slokkvilid-skagastrandar, landsbjorg-svaedi-9, landsbjorg-svaedi-10]
  district-commander:
    is: aðgerðastjóri
    en: district commander
    of: [ast, logreglan]
  scene-commander:
    is: vettvangsstjóri
    en: on-scene commander
    of: [vst, logreglan]
  id-commission:
    is: kennslanefnd
    en: identification commission
    of: [logreglan]
  faith-groups:
    is: trú- og lífsskoðunarfélög
    en: faith and life-stance groups
  lsh:
    is: LSH
    en: LSH
  foreign-service:
    is: utanríkisráðuneytið, sendiráð eða ræðismaður
    en: foreign ministry, embassy or consul

destinations:
  hsn-saudarkrokur:
    name:
      is: HSN Sauðárkróki
      en: HSN Sauðárkrókur
    section: 3.3.1
    capacity:
      red: 0
      yellow: 4
      green: 15
    note:
      is: Áætluð geta. Gulir 0–4.
      en: Estimated capacity. Yellow 0–4.
  hsn-blonduos:
    name:
      is: HSN Blönduósi
      en: HSN Blönduós
    section: 3.3.2
    capacity:
      red: 0
      yellow: 3
      green: 10
    note:
      is: Áætluð geta. Gulir 2–3.
      en: Estimated capacity. Yellow 2–3.
  hve-hvammstangi:
    name:
      is: HVE Hvammstanga
      en: HVE Hvammstangi
    section: 3.4.1
    capacity:
      red: 0
      yellow: 2
      green: 15
    note:
      is: Viðmið við bestu aðstæður. Gulir 1–2.
      en: A guide for the best conditions. Yellow 1–2.
  hsn-skagastrond:
    name: HSN Skagaströnd
    section: 3.3.3
    capacity: {red: 0, yellow: 0, green: 0, total: 0}
    note:
      is: Tekur venjulega ekki við þolendum.
      en: Does not normally take casualties.
  sak:
    name:
      is: Sjúkrahúsið á Akureyri (SAK)
      en: Akureyri Hospital (SAK)
    section: 2.3
    note:
      is: Áætlunin gefur ferðatíma til Akureyrar en tilgreinir hvorki viðtökusjúkrahús þar né móttökugetu.
      en: The plan gives travel times to Akureyri, but no receiving hospital there and no capacity.
  landspitali:
    name: Landspítali (LSH)
    section: 2.3
    note:
      is: Áætlunin gefur ferðatíma til Reykjavíkur en tilgreinir hvorki viðtökusjúkrahús þar né móttökugetu.
      en: The plan gives travel times to Reykjavík, but no receiving hospital there and no capacity.
  akranes:
    name:
      is: Sjúkrahúsið á Akranesi
      en: The hospital in Akranes
    section: 2.3
    note:
      is: Áætlunin gefur ekki upp móttökugetu.
      en: The plan gives no capacity.
    uncertain:
      is: Akranes kemur aðeins fyrir í ferðatímum sjúkrabíla. Sjúkrahúsið er ekki nefnt.
      en: Akranes appears only in the ambulance travel times. The hospital is not named.

remarks:
  - section: 3.2
    conflict:
      is: Hringvegurinn er sagður 132 km innan umdæmisins í kafla 2 en 135 km í 3.2.
      en: The ring road is given as 132 km within the district in chapter 2 but 135 km in 3.2.
  - section: 4.1.2
    conflict:
      is: Óvissustig og hættustig bera sama kaflanúmer, 4.1.2.
      en: Uncertainty and Alert have the same section number, 4.1.2.
  - section: 4.4
    uncertain:
      is: Aðilarnir sex eru taldir upp sem samráðsaðilar um virkjun. Óljóst er hvort hver þeirra má virkja áætlun upp á sitt eindæmi.
      en: The six bodies are listed as those consulted on activation. It is unclear whether each may activate a plan alone.
  - section: 4.5
    uncertain:
      is: Áætlunin telur upp efni SMS-boðanna en gefur ekki orðalag. Boðunarlínan fylgir röð atriðanna; bæta þarf við staðsetningu og stuttri lýsingu.
      en: The plan lists what the SMS must hold but gives no wording. The call-out line follows that order; the location and a short description must be added.
  - section: 6
    uncertain:
      is: SSS er tvítalið meðal söfnunarsvæða. Önnur línan gæti átt við annað svæði.
      en: SSS is listed twice among the collection areas. One line may stand for another area.
