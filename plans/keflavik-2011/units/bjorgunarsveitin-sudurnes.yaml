name:
  is: Björgunarsveitin Suðurnes
  en: Suðurnes rescue team
section: 8.24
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
uncertain:
  is: Í 4. kafla er aðeins formaður Björgunarsveitarinnar Suðurnes nefndur sérstaklega. Sveitin er líklega boðuð með öðrum sveitum á svæði 2.
  en: Chapter 4 names only the chair of Björgunarsveitin Suðurnes. The team is probably called with the other area 2 teams.

duties:
  carry-team-equipped:
    is: Aka greiningarsveit HSS á MÓT og taka með sérhæfðan sjúkrabúnað og sérþjálfað skyndihjálpar- eða sjúkraflutningafólk
    en: Drive the HSS triage team to MÓT, with specialist medical kit and trained first aiders or ambulance staff
  carry-team:
    is: Aka greiningarsveit HSS á MÓT
    en: Drive the HSS triage team to MÓT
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
  radio:
    is: Nota Av_4 fyrir samskipti sveitanna
    en: Use Av_4 for the teams' radio traffic
    conflict:
      is: Í §8.24 og §8.25 eru sveitir á svæði 2 á Av_4 en í §8.21 og §8.22 á „útkall svæði 2“.
      en: §8.24 and §8.25 put the area 2 teams on Av_4; §8.21 and §8.22 put them on “útkall svæði 2”.
  to-mot:
    is: Fara strax á MÓT, eða á uppgefinn stað sé slysið utan vallar
    en: Go at once to MÓT, or to the place given if the crash is outside the airport
  orders-en-route:
    is: Taka við verkefnum frá svæðisstjórn 2 á leiðinni
    en: Take tasks from area 2 command on the way
  radio-sea:
    is: Nota einnig skiparás 16
    en: Use marine channel 16 as well
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9
  sss-assistants:
    is: Leggja aðhlynningarstjóra til fjarskiptamann og lagerstjóra á SSS
    en: Give the medical care chief a radio operator and a stores manager at SSS
    section: 8.17

lists:
  - levels: [uncertainty]
    scopes: [yellow, red]
    note:
      is: Formaðurinn fær boð en sveitin hefur engin verkefni.
      en: The team's chair is notified, but the team has no duties.
  - levels: [alert]
    scopes: [green]
    note:
      is: Aðeins svæðisstjórn fær boð og sveitin hefur engin verkefni.
      en: Only area command is notified, and the team has no duties.
    conflict:
      is: Hér fær aðeins svæðisstjórn boð á grænu en §4.2 boðar líka formann sveitarinnar.
      en: This page has only area command notified at green, but §4.2 also calls the team's chair.
  - levels: [alert]
    scopes: [yellow, red]
    do: [to-base, pack, radio]
    note:
      is: Sveitin fer í viðbragðsstöðu. Boð berast henni, formanni og svæðisstjórn.
      en: The team goes on standby. The team, its chair and area command are notified.
  - levels: [alert]
    scopes: [yellow, red]
    do: [carry-team-equipped]
    conflict:
      is: Hér er greiningarsveit ekið á MÓT á hættustigi en í §8.17 bíður hún á HSS þar til neyðarstigi er lýst yfir.
      en: This page takes the triage team to MÓT at Alert, but §8.17 keeps it at HSS until an Emergency is declared.
  - levels: [alert]
    scopes: [yellow, red]
    do: [boats-standby, await]
  - levels: [emergency, emergency-sea]
    scopes: [green]
    note:
      is: Á grænu fær svæðisstjórn boð.
      en: At green, area command is notified.
    conflict:
      is: Fyrirsögnin nær yfir grænt og 4. kafli boðar sveitir á svæði 2, en hér fær aðeins svæðisstjórn boð. Í §8.17 fer greiningarsveitin þá á læknabíl HSS.
      en: The heading covers green and chapter 4 calls the area 2 teams, but this page has only area command notified. In §8.17 the triage team then travels in the HSS doctor's car.
  - levels: [emergency]
    scopes: [yellow]
    note:
      is: Svæðisstjórn og formaður eru boðuð og fara strax á MÓT.
      en: Area command and the team's chair are notified and go to MÓT at once.
    conflict:
      is: Hér fá sveitirnar sjálfar ekki boð við þetta umfang en 4. kafli boðar björgunarsveitir á svæði 2.
      en: This page does not have the teams themselves notified at this scope, but chapter 4 calls the area 2 rescue teams.
  - levels: [emergency]
    scopes: [red]
    note:
      is: Sveitin, formaður og svæðisstjórn eru boðuð og fara strax á MÓT.
      en: The team, its chair and area command are notified and go to MÓT at once.
  - levels: [emergency-sea]
    scopes: [yellow]
    note:
      is: Boð berast sveitinni og svæðisstjórn.
      en: The team and area command are notified.
  - levels: [emergency-sea]
    scopes: [red]
    note:
      is: Boð berast sveitinni, formanni og svæðisstjórn.
      en: The team, its chair and area command are notified.
  - levels: [emergency]
    do: [to-base, pack, radio, carry-team-equipped, to-mot, orders-en-route, report-mot]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
  - levels: [emergency-sea]
    do: [to-base, pack, radio, radio-sea, carry-team, to-mot, report-mot]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [sss-assistants]
