name:
  is: Sjúkrabifreið á Þórshöfn
  en: Þórshöfn ambulance
section: 8.11
takes_up: [sly, sss]

duties:
  standby-base:
    is: Hafa sjúkrabílinn viðbúinn á heimastöð
    en: Have the ambulance stand by at base
  to-site:
    is: Senda sjúkrabílinn á slysstað
    en: Send the ambulance to the crash site
  stretchers:
    is: Hafa meðferðis þær börur sem til eru
    en: Take the stretchers available
  transport:
    is: Aka slösuðum á SSS, heilsugæslu eða sjúkrahús eins og læknir ákveður
    en: Take the injured to SSS, the health centre or hospital as a doctor decides
  to-landing:
    is: Senda sjúkrabílinn þangað sem björgunarbátar lenda
    en: Send the ambulance to the rescue boats' landing place
  first-aid-kit:
    is: Hafa meðferðis þann skyndihjálparbúnað sem til er
    en: Take the first aid equipment available
  report-mot:
    is: Tilkynna komu á MÓT, á staðnum eða í talstöð, og fá ákvörðunarstað staðfestan
    en: Report to MÓT, in person or by radio, and have your destination confirmed
    section: 6.1

lists:
  - levels: [alert]
    do: [standby-base]
  - levels: [emergency]
    do: [stretchers, to-site, report-mot, transport]
  - levels: [emergency-sea]
    do: [first-aid-kit, to-landing, report-mot]
