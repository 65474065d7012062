name:
  is: Björgunarsveitir á svæði 1
  en: Rescue teams, area 1
section: 8.1.19
talk_groups:
  - levels: [alert]
    scopes: [red]
    use: Blár 1-0
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: á leið í Straumsvík eða á biðsvæðinu þar
      en: heading for Straumsvík or waiting there
  - levels: [emergency]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: til að tilkynna komu á MÓT
      en: to report in at MÓT
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: við LHG á sjó
      en: with LHG at sea
takes_up: [sly, sss]

duties:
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
      radios:
        is: Fjarskiptatæki
        en: Radios
      casualty-transport:
        is: Tæki til sjúkraflutninga
        en: Casualty transport
  to-straumsvik:
    is: Halda á ytra biðsvæðið í Straumsvík
    en: Go to the outer waiting area at Straumsvík
  await-orders:
    is: Bíða fyrirmæla á Blár 1-0
    en: Wait for orders on Blár 1-0
  listen:
    is: Hlusta á Blár 2-0
    en: Listen on Blár 2-0
  to-mot:
    is: Halda á MÓT og skrá sig þar
    en: Go to MÓT and check in
  report-blue-2-4:
    is: Tilkynna komu á Blár 2-4
    en: Report in on Blár 2-4
  channel-16:
    is: Hafa samband við LHG á VHF rás 16 þegar verið er á sjó
    en: Use VHF channel 16 to reach LHG when at sea
  await-dispatch:
    is: Bíða á biðsvæði þar til vettvangsstjóri sendir sveitina í verkefni
    en: Stay in the waiting area until the on-scene commander sends the team to a task
    section: 6.2

lists:
  - levels: [alert]
    scopes: [red]
    do: [to-base, kit, to-straumsvik, await-orders]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-base, listen, kit, to-mot, report-blue-2-4, await-dispatch]
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
  - levels: [emergency-sea]
    scopes: [green]
    do: [to-base, listen, kit, to-mot, await-dispatch, channel-16]
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
    uncertain:
      is: Litina vantar í fyrirsögnina. Verkin eru sýnd við allt umfang, en §4.4.1 boðar sveitirnar ekki á grænu.
      en: The heading has lost its colours. The duties are shown at every scope, but §4.4.1 does not call these teams at green.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [to-base, listen, kit, to-mot, await-dispatch, channel-16]
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
