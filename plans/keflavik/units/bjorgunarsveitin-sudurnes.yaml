name:
  is: Björgunarsveitin Suðurnes
  en: Suðurnes rescue team
section: 8.1.20
talk_groups:
  - levels: [alert, emergency]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
  - levels: [alert, emergency]
    scopes: [yellow, red]
    use: Blár 2-2
    condition:
      is: á SSS
      en: at SSS
  - levels: [emergency-sea]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: á sjó
      en: at sea
takes_up: [medical-chief, sss, sly, at-sea]
uncertain:
  is: Í 4. kafla er sveitin aðeins nefnd í §4.2.1 (formaður). Hún er talin boðuð hvar sem sveitir á svæði 2 eru boðaðar, enda ein þeirra.
  en: Chapter 4 names this team only in §4.2.1 (its chair). It is taken as called wherever the area 2 teams are, being one of them.

duties:
  radio-until-mot:
    is: Nota Blár 2-0 þar til komið er á MÓT
    en: Use Blár 2-0 until you reach MÓT
  team-to-sss:
    is: Aka greiningarsveit HSS um MÓT á SSS
    en: Drive the HSS medical team via MÓT to SSS
    conflict:
      is: §8.1.20 lætur aka greiningarsveitinni á SSS strax á hættustigi, en samkvæmt §8.1.14 bíður hún á HSS þar til neyðarstigi er lýst yfir.
      en: §8.1.20 has the medical team driven to SSS at Alert, but in §8.1.14 it waits at HSS until Emergency is declared.
  bring-first-aiders:
    is: Taka með sérþjálfað skyndihjálparfólk eða sjúkraflutningamenn og sérhæfðan sjúkrabúnað
    en: Bring specially trained first aiders or ambulance staff, and specialist medical equipment
  check-in:
    is: Skrá sig á MÓT
    en: Check in at MÓT
  set-up-sss:
    is: Setja upp SSS ef slasaðir skyldu koma
    en: Set up SSS in case casualties arrive
  to-base:
    is: Mæta í bækistöð
    en: Go to base
  kit:
    is: Taka saman búnað
    en: Gather equipment
    steps:
      blankets:
        is: Teppi
        en: Blankets
      first-aid-kit:
        is: Búnaður til fyrstu hjálpar
        en: First aid kit
      stretchers:
        is: Sjúkrabörur
        en: Stretchers
      tents:
        is: Sjúkratjöld
        en: Medical tents
      radios:
        is: Fjarskiptatæki
        en: Radios
      casualty-transport:
        is: Tæki til sjúkraflutninga
        en: Casualty transport
  await-vst:
    is: Bíða eftir fyrirmælum VST
    en: Wait for orders from VST
    each_level: yes
  boats-ready:
    is: Halda björgunarbátum tilbúnum meðan vélin er á flugi
    en: Keep rescue boats ready while the aircraft is airborne
  team-to-scene:
    is: Aka greiningarsveit HSS á MÓT og áfram á SLY eða SSS eins og þarf
    en: Drive the HSS medical team to MÓT, and on to SLY or SSS as needed
  to-mot:
    is: Halda strax á MÓT á flugvellinum, eða á uppgefinn stað sé slysið utan vallar
    en: Go straight to MÓT at the airport, or to the stated place if the crash is outside the airport
  orders-en-route:
    is: Fá fyrirmæli frá AST á Blár 2-0 á leiðinni, sé slysið utan vallar
    en: Get orders from AST on Blár 2-0 on the way, if the crash is outside the airport
    if_applicable: yes
    each_level: yes
  team-to-mot:
    is: Aka greiningarsveit HSS á MÓT
    en: Drive the HSS medical team to MÓT
  radio-sea:
    is: Nota Blár 2-0 og VHF rás 16
    en: Use Blár 2-0 and VHF channel 16
  medical-chief:
    is: Skipa aðhlynningarstjóra
    en: Appoint the medical care chief
    section: 5.6
    uncertain:
      is: Í §5.6 segir ekki á hvaða stigum hann er skipaður. Verkið er haft á öllum listum sveitarinnar.
      en: §5.6 does not say at which levels the chief is appointed. The duty is placed on all the team's lists.

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do:
      - to-base
      - radio-until-mot
      - kit
      - medical-chief
      - bring-first-aiders
      - boats-ready
      - team-to-sss
      - check-in
      - set-up-sss
      - await-vst
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-base, kit, medical-chief, bring-first-aiders, team-to-scene, to-mot, orders-en-route]
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
  - levels: [emergency-sea]
    do: [to-base, radio-sea, kit, medical-chief, team-to-mot, to-mot]
    conflict:
      is: Við slys á sjó er MÓT valinn hverju sinni samkvæmt §6.1 og §7.7, en §8.1.8, §8.1.9, §8.1.20 og §8.1.21 stefna björgum á MÓT á flugvellinum.
      en: For a crash at sea §6.1 and §7.7 have MÓT chosen at the time, but §8.1.8, §8.1.9, §8.1.20 and §8.1.21 send resources to MÓT at the airport.
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
