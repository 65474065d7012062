name:
  is: Lögreglan á Austurlandi
  en: East Iceland police
section: 8.5
takes_up: [ast, vst, security-chief, media, mot, waiting-areas, sly, ssl, cordons, counting]
uncertain:
  is: Lögreglan á Þórshöfn er boðuð en á enga síðu í 8. kafla. Áætlunin segir ekki hvort §8.5 á við um hana, og hún er ekki talin til þeirrar einingar.
  en: Þórshöfn police are called but have no page in chapter 8. The plan does not say whether §8.5 applies to them, and they are not counted as part of that unit.

duties:
  call-in-as-needed:
    is: Láta 112 kalla lögreglulið eða tiltekna flokka á stöð, eftir því hver hættan er
    en: Have 112 call officers or named squads to the station, according to the threat
    who: [duty-sergeant]
  car-to-airport:
    is: Senda bíl á flugvöllinn með vettvangsstjóra og þá lögreglumenn sem til taks eru
    en: Send a car to the airport with the on-scene commander and the officers available
  keep-order:
    is: Halda uppi reglu í flugstöðinni
    en: Keep order in the terminal
  prepare-closure:
    is: Búa sig undir að loka leiðinni að vellinum
    en: Prepare to close the road to the airport
  isolate-later:
    is: Vera viðbúin að girða af slysstað
    en: Be ready to cordon off a crash site
  radio:
    is: Tryggja fjarskipti við lögreglu hjá AST og VST
    en: Establish radio contact with the police at AST and VST
  call-in:
    is: Láta 112 kalla lögregluliðið á stöð
    en: Have 112 call the force to the station
    who: [duty-sergeant]
    each_level: yes
  close-road:
    is: Hleypa aðeins neyðartækjum að flugvellinum
    en: Let only emergency vehicles through to the airport
  car-to-site:
    is: Senda bíl á slysstað með vettvangsstjóra og alla lögreglumenn sem til taks eru
    en: Send a car to the crash site with the on-scene commander and every officer available
  isolate-site:
    is: Hjálpa vettvangsstjóra að girða slysstaðinn af
    en: Help the on-scene commander cordon off the crash site
  officer-to-scene:
    is: Senda einn lögreglumann á staðinn
    en: Send one officer to the scene
  choose-landing:
    is: Velja lendingarstað björgunarbáta út frá slysstað
    en: Choose where the rescue boats land, given the crash position
    conflict:
      is: Lögreglan velur lendingarstað báta samkvæmt §8.5, en VST samkvæmt §8.13–8.17.
      en: The police choose the boats' landing place according to §8.5, but VST does according to §8.13–8.17.
  landing-in-callout:
    is: Láta lendingarstaðinn koma fram í boðuninni
    en: Have the landing place included in the call-out
  isolate-landing:
    is: Senda alla tiltæka lögreglumenn að girða lendingarstaðinn af og hleypa aðeins neyðarumferð að
    en: Send every available officer to cordon off the landing place, admitting emergency traffic only
  car-to-landing:
    is: Aka vettvangsstjóra á lendingarstað bátanna
    en: Drive the on-scene commander to the boats' landing place
  stand-down:
    is: Biðja 112 að afboða bjargir sem ekki er þörf fyrir
    en: Ask 112 to stand down resources that are not needed
    if_applicable: yes
    section: 3.0
    each_level: yes
  name-security-chief:
    is: Skipa gæslustjóra
    en: Appoint the security chief
    section: 5.5
    uncertain:
      is: Í 5. kafla segir ekki á hvaða stigi þetta er gert. Miðað er við hættustig og ofar, eins og hjá svæðisstjórn í §8.18.
      en: Chapter 5 does not say at which level this is done. It is placed at Alert and above, as for regional command in §8.18.
  investigators-report:
    is: Hafa samband við vettvangsstjóra vegna rannsóknar, og við flugvallarstjórn að björgun lokinni
    en: Contact the on-scene commander about the investigation, and airport management after the rescue
    section: 5.10
    who: [investigators]

lists:
  - levels: [uncertainty]
    do: [call-in-as-needed, car-to-airport, radio, keep-order, prepare-closure, isolate-later]
  - levels: [alert]
    do: [call-in, car-to-airport, radio, name-security-chief, keep-order, close-road, isolate-later]
  - levels: [emergency]
    do: [call-in, car-to-site, radio, name-security-chief, close-road, isolate-site, investigators-report]
  - levels: [emergency-sea]
    do:
      - officer-to-scene
      - choose-landing
      - landing-in-callout
      - call-in
      - isolate-landing
      - car-to-landing
      - radio
      - name-security-chief
      - investigators-report
  - heading:
      is: Afboðun
      en: Stand-down
    do: [stand-down]
