name:
  is: Björgunarsveitir, svæði 2
  en: Rescue teams, area 2
section: 8.25
talk_groups:
  - levels: [emergency]
    use: VHF FES (Av_1)
    condition:
      is: fyrir stjórnendur, sem fá VHF-stöð hjá björgunarstjóra
      en: for leaders, who get a VHF radio from the rescue chief
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: úti á sjó
      en: on the water
takes_up: [sly, sss, waiting-areas, cordons, counting, at-sea]

duties:
  to-base:
    is: Mæta í bækistöð
    en: Report to your base
  pack:
    is: 'Gera klárt: börur, teppi, sjúkratjöld, búnað til fyrstu hjálpar, talstöðvar og sjúkraflutningstæki'
    en: 'Get ready: stretchers, blankets, medical tents, first aid kit, radios and casualty transport'
  await:
    is: Bíða uns svæðisstjórn 2 felur sveitinni verkefni
    en: Wait for tasks from area 2 command
  boats-standby:
    is: Halda björgunarbátum klárum svo lengi sem vélin flýgur
    en: Keep rescue boats ready for as long as the aircraft is airborne
  launch-ship:
    is: Setja áhöfn á björgunarskip og halda út í flugstefnuna
    en: Crew the rescue ship and head out along the flight path
  to-mot:
    is: Fara strax á MÓT, eða á uppgefinn stað sé slysið utan vallar
    en: Go at once to MÓT, or to the place given if the crash is outside the airport
  orders-en-route:
    is: Taka við verkefnum frá svæðisstjórn 2 á leiðinni
    en: Take tasks from area 2 command on the way
  radio:
    is: Nota Av_4 fyrir samskipti sveitanna
    en: Use Av_4 for the teams' radio traffic
    conflict:
      is: Í §8.24 og §8.25 eru sveitir á svæði 2 á Av_4 en í §8.21 og §8.22 á „útkall svæði 2“.
      en: §8.24 and §8.25 put the area 2 teams on Av_4; §8.21 and §8.22 put them on “útkall svæði 2”.
  radio-sea:
    is: Nota einnig skiparás 16
    en: Use marine channel 16 as well
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9

lists:
  - levels: [alert]
    scopes: [green]
    note:
      is: Á grænu fær svæðisstjórn boð.
      en: At green, area command is notified.
    conflict:
      is: Fyrirsögn listans nær yfir grænt en sveitirnar fá þá ekki boð, hvorki hér né í §4.2.
      en: The list's heading covers green, but the teams are not notified then, either here or in §4.2.
  - levels: [alert]
    scopes: [yellow]
    note:
      is: Á gulu fá svæðisstjórn og formenn boð.
      en: At yellow, area command and team chairs are notified.
    conflict:
      is: Hér fá sveitirnar sjálfar ekki boð við þetta umfang en 4. kafli boðar björgunarsveitir á svæði 2.
      en: This page does not have the teams themselves notified at this scope, but chapter 4 calls the area 2 rescue teams.
  - levels: [alert]
    scopes: [red]
    note:
      is: Boð berast svæðisstjórn, formönnum og sveitum.
      en: Area command, team chairs and teams are notified.
  - levels: [emergency, emergency-sea]
    scopes: [green]
    note:
      is: Á grænu fær svæðisstjórn boð.
      en: At green, area command is notified.
    conflict:
      is: Hér fá sveitirnar sjálfar ekki boð við þetta umfang en 4. kafli boðar björgunarsveitir á svæði 2.
      en: This page does not have the teams themselves notified at this scope, but chapter 4 calls the area 2 rescue teams.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    note:
      is: Boð berast svæðisstjórn, formönnum og sveitum.
      en: Area command, team chairs and teams are notified.
  - levels: [alert]
    do: [to-base, pack, radio, boats-standby, launch-ship, await]
  - levels: [emergency]
    do: [to-base, pack, radio, to-mot, orders-en-route, report-mot]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
  - levels: [emergency-sea]
    do: [to-base, pack, radio, radio-sea, boats-standby, launch-ship, to-mot, orders-en-route, report-mot]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
