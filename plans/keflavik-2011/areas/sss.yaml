name:
  is: Söfnunarsvæði slasaðra (SSS)
  en: Collection area for the injured (SSS)
section: 6.5
talk_group: Av_2
talk_groups:
  - levels: [emergency, emergency-sea]
    use: Av_Heilsug_1
    condition:
      is: í samskiptum við sjúkrahúsin
      en: with the hospitals
post: SSS
led_by:
  is: Aðhlynningarstjóri. Yfirmaður greiningarsveitar HSS stýrir áverkamati, meðferð og forgangsröðun
  en: Medical care chief. The HSS triage team leader directs assessment, treatment and priority
staffed_by:
  is: Greiningarsveitir, sjúkraflutningafólk, Rauði krossinn og sjúkraflokkar björgunarsveita
  en: Triage teams, ambulance crews, the Red Cross and rescue teams' medical groups
land:
  is: Austurhluti viðhaldsstöðvar Icelandair (ITS). Græna svæðið er í mötuneytinu á 2. hæð
  en: The east part of the Icelandair maintenance base (ITS). The green area is the canteen on floor 2
sea: Heilbrigðisstofnun Suðurnesja (HSS)
conflict:
  is: Við slys á sjó er SSS á HSS samkvæmt §6.5 en í viðhaldsstöðinni samkvæmt §8.18 og §8.34, og í §7.7 ræður AST eða VST. Í §8.26 er það í skýli IGS, bæði við slys á landi og sjó.
  en: For a crash at sea, §6.5 puts SSS at HSS, §8.18 and §8.34 put it in the maintenance base, and §7.7 leaves it to AST or VST. §8.26 puts it in the IGS hangar, on land and at sea.

duties:
  lead-assessment:
    is: Stýra áverkamati, meðferð og forgangsröðun
    en: Direct injury assessment, treatment and priority
    who: [hss-triage-leader]
    conflict:
      is: Yfirmaður greiningarsveitar HSS á bæði að stýra bráðaflokkun á SLY (§6.4) og áverkamati á SSS (§6.5). Ekki kemur fram hvort gengur fyrir.
      en: The HSS triage team leader is to direct both triage at SLY (§6.4) and assessment at SSS (§6.5). The plan does not say which comes first.
  load:
    is: Bera úr sjúkrabílum og í þá
    en: Unload and load the ambulances
    who: [rescue-teams]
  count:
    is: Skrá og telja alla inn og út
    en: Log and count everyone in and out
    who: [triage-teams, rescue-teams]
  assess:
    is: Meta áverka
    en: Assess injuries
    who: [triage-teams]
  care:
    is: Hlúa að slösuðum og búa þá til ferðar
    en: Care for the injured and ready them to travel
    who: [ambulance-crews, rescue-teams]
  move-green:
    is: Fylgja lítið slösuðum (grænum) í mötuneytið á 2. hæð
    en: Take the slightly injured (green) to the canteen on floor 2
    who: [red-cross, rescue-teams]
  run-green:
    is: Sjá um græna svæðið og halda aðhlynningarstjóra upplýstum
    en: Run the green area and keep the medical care chief informed
    each_level: yes
    who: [red-cross]
  prioritise:
    is: Raða slösuðum til flutnings á sjúkrahús
    en: Set the order of transport to hospital
    who: [lead-doctor]
  destination:
    is: Segja hvert hver fer og hvaða eftirlit þarf á leiðinni
    en: Say where each goes and what monitoring is needed on the way
    who: [lead-doctor]
