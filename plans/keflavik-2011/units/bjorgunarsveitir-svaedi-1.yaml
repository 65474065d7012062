name:
  is: Björgunarsveitir, svæði 1
  en: Rescue teams, area 1
section: 8.23
talk_group: útkall svæði 1
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: úti á sjó, í samskiptum við LHG
      en: on the water, with LHG
  - levels: [emergency]
    scopes: [yellow, red]
    use: Av_4
    condition:
      is: til að tilkynna sig hjá flutningastjóra
      en: to report in to the transport chief
  - levels: [emergency]
    scopes: [yellow, red]
    use: VHF FES (Av_1)
    condition:
      is: fyrir stjórnendur, sem fá VHF-stöð hjá björgunarstjóra
      en: for leaders, who get a VHF radio from the rescue chief
takes_up: [sly, sss, cordons, counting, at-sea]

duties:
  to-base:
    is: Mæta í bækistöð
    en: Report to your base
  pack:
    is: 'Gera klárt: börur, teppi, búnað til fyrstu hjálpar, talstöðvar og sjúkraflutningstæki'
    en: 'Get ready: stretchers, blankets, first aid kit, radios and casualty transport'
  to-straumsvik:
    is: Halda í Straumsvík, á ytra biðsvæðið
    en: Go to the outer waiting area at Straumsvík
  await:
    is: Bíða þar uns svæðisstjórn 1 gefur fyrirmæli
    en: Wait there for orders from area 1 command
  radio:
    is: Nota „útkall svæði 1“ í landi; VHF-endurvarpi á rás 1 til vara
    en: Use “útkall svæði 1” on land; fall back on VHF repeater channel 1
  radio-sea:
    is: Nota skiparás 16 í samskiptum við LHG úti á sjó
    en: At sea, use marine channel 16 with LHG

lists:
  - levels: [alert]
    scopes: [red]
    do: [to-base, pack]
    uncertain:
      is: Liti vantar í fyrirsögnina. Rautt er ráðið af §4.2, §8.20 og útgáfu 4.0.
      en: The heading has no colours. Red is inferred from §4.2, §8.20 and edition 4.0.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-base, pack]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
    uncertain:
      is: Liti vantar í fyrirsögnina. Gult og rautt er ráðið af §4.3, §8.20 og útgáfu 4.0.
      en: The heading has no colours. Yellow and red are inferred from §4.3, §8.20 and edition 4.0.
  - levels: [alert]
    scopes: [red]
    do: [radio]
    conflict:
      is: Í §9.1 eru bjargir á ytra biðsvæði á Av-Þjón_1 en í §8.20 og §8.23 eru björgunarsveitir þar á „útkall svæði 1“.
      en: §9.1 puts resources at the outer waiting area on Av-Þjón_1; §8.20 and §8.23 put rescue teams there on “útkall svæði 1”.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [radio]
    conflict:
      is: Í §9.1 eru bjargir á ytra biðsvæði á Av-Þjón_1 en í §8.20 og §8.23 eru björgunarsveitir þar á „útkall svæði 1“.
      en: §9.1 puts resources at the outer waiting area on Av-Þjón_1; §8.20 and §8.23 put rescue teams there on “útkall svæði 1”.
  - levels: [alert]
    scopes: [red]
    do: [to-straumsvik, await]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-straumsvik, await]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [to-base, pack, radio, radio-sea]
    note:
      is: Mæta skal í bækistöð án tafar.
      en: Get to base without delay.
    uncertain:
      is: Liti vantar í fyrirsögnina. Gult og rautt er ráðið af §4.4 og §8.20.
      en: The heading has no colours. Yellow and red are inferred from §4.4 and §8.20.
