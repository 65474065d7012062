name:
  is: Björgunarsveitir á svæði 2
  en: Rescue teams, area 2
section: 8.1.21
talk_groups:
  - levels: [alert, emergency]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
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
takes_up: [sly, sss, waiting-areas, cordons, counting, at-sea]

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
      tents:
        is: Sjúkratjöld
        en: Medical tents
      radios:
        is: Fjarskiptatæki
        en: Radios
      casualty-transport:
        is: Tæki til sjúkraflutninga
        en: Casualty transport
  await-orders:
    is: Bíða eftir fyrirmælum fulltrúa svæðisstjórnar 2 í AST
    en: Wait for orders from the area 2 regional command in AST
    each_level: yes
  boats-ready:
    is: Halda björgunarbátum tilbúnum meðan vélin er á flugi
    en: Keep rescue boats ready while the aircraft is airborne
  crew-vessel:
    is: Manna björgunarskip og halda í flugstefnu vélarinnar
    en: Crew the rescue vessel and sail along the flight path
  check-in:
    is: Skrá sig á MÓT
    en: Check in at MÓT
  to-mot:
    is: Halda strax á MÓT á flugvellinum, eða á uppgefinn stað sé slysið utan vallar
    en: Go straight to MÓT at the airport, or to the stated place if the crash is outside the airport
  orders-en-route:
    is: Fá fyrirmæli frá AST á Blár 2-0 á leiðinni, sé slysið utan vallar
    en: Get orders from AST on Blár 2-0 on the way, if the crash is outside the airport
    if_applicable: yes
    each_level: yes
  radio-sea:
    is: Nota Blár 2-0 eða VHF rás 16 við björgunareiningar á sjó
    en: Use Blár 2-0 or VHF channel 16 with sea rescue units
  await-dispatch:
    is: Bíða á biðsvæði þar til vettvangsstjóri sendir sveitina í verkefni
    en: Stay in the waiting area until the on-scene commander sends the team to a task
    section: 6.2

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [to-base, kit, boats-ready, crew-vessel, await-orders, check-in]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-base, kit, to-mot, orders-en-route, check-in, await-dispatch]
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
  - levels: [emergency-sea]
    do: [to-base, radio-sea, kit, boats-ready, crew-vessel, to-mot, orders-en-route, await-dispatch]
    conflict:
      is: Við slys á sjó er MÓT valinn hverju sinni samkvæmt §6.1 og §7.7, en §8.1.8, §8.1.9, §8.1.20 og §8.1.21 stefna björgum á MÓT á flugvellinum.
      en: For a crash at sea §6.1 and §7.7 have MÓT chosen at the time, but §8.1.8, §8.1.9, §8.1.20 and §8.1.21 send resources to MÓT at the airport.
    note:
      is: Mætið í bækistöð án tafar.
      en: Go to base without delay.
