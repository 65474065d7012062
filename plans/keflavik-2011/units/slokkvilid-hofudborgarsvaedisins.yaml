name:
  is: Slökkvilið höfuðborgarsvæðisins
  en: Capital area fire and ambulance service
section: 8.16
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: Av_uppk_1
  - levels: [alert, emergency-sea]
    scopes: [yellow, red]
    use: Av-Þjón_1
    condition:
      is: á ytra biðsvæði
      en: at the outer waiting area
takes_up: [sly, sss]

duties:
  liaise:
    is: Ræða við Brunavarnir Suðurnesja, vanti sjúkrabíla eða aðrar bjargir frá SHS
    en: Liaise with Brunavarnir Suðurnesja if ambulances or other SHS resources are needed
    each_level: yes
  all-to-straumsvik:
    is: Koma öllum tiltækum sjúkrabílum á ytra biðsvæðið í Straumsvík, með bráðatæknum eða sérhæfðum sjúkraflutningamönnum
    en: Get every available ambulance to the Straumsvík outer waiting area, with paramedics or specialist crews
  radio-sst:
    is: Ná sambandi við SST á Av_uppk_1
    en: Reach SST on Av_uppk_1
    conflict:
      is: Hér er SST á Av_uppk_1 en í §9.1 eru bjargir á ytra biðsvæði á Av-Þjón_1.
      en: This page has SST on Av_uppk_1, but §9.1 puts resources at the outer waiting area on Av-Þjón_1.
  all-to-mot:
    is: Koma öllum tiltækum sjúkrabílum á MÓT eða á uppgefinn slysstað utan vallar, með bráðatæknum eða sérhæfðum sjúkraflutningamönnum
    en: Get every available ambulance to MÓT, or to the site given outside the airport, with paramedics or specialist crews
    conflict:
      is: Í §8.16 fara sjúkrabílar SHS á MÓT á neyðarstigi en í §8.9 er öllum sjúkrabílum af höfuðborgarsvæðinu vísað í Straumsvík.
      en: At Emergency, §8.16 sends the SHS ambulances to MÓT, but §8.9 directs every capital area ambulance to Straumsvík.
  first-aid:
    is: Veita fyrstu hjálp á SLY eða bráðaflokkunarsvæði
    en: Give first aid at SLY or the triage area
    who: [paramedics]
  to-hospitals:
    is: Aka slösuðum af SSS á sjúkrahús í Reykjavík eins og greiningarlæknir segir til um
    en: Drive the injured from SSS to the Reykjavík hospitals, as the triage doctor directs
  report-mot:
    is: Segja flutningastjóra á Av_4 frá komu á MÓT
    en: Tell the transport chief on Av_4 of your arrival at MÓT
  to-straumsvik:
    is: Koma sjúkrabílum á ytra biðsvæðið í Straumsvík, með bráðatæknum eða sérhæfðum sjúkraflutningamönnum
    en: Get ambulances to the Straumsvík outer waiting area, with paramedics or specialist crews

lists:
  - levels: [alert, emergency]
    scopes: [green]
    do: [liaise]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [all-to-straumsvik, radio-sst]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [all-to-mot, report-mot, first-aid, to-hospitals]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [to-straumsvik, report-mot, first-aid, to-hospitals]
