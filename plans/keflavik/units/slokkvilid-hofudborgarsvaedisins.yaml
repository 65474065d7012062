name:
  is: Slökkvilið höfuðborgarsvæðisins (SHS)
  en: Capital area fire and ambulance service (SHS)
section: 8.1.13
talk_groups:
  - levels: [alert, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
  - levels: [emergency]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: á leið í Straumsvík eða á biðsvæðinu þar
      en: heading for Straumsvík or waiting there
  - levels: [emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-0
    condition:
      is: á leið frá Straumsvík á MÓT
      en: on the way from Straumsvík to MÓT
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
takes_up: [sly, sss]

duties:
  crew-all:
    is: Setja sérhæfða sjúkraflutningamenn eða bráðatækna á alla tiltæka sjúkrabíla
    en: Crew every available ambulance with specialist ambulance staff or paramedics
  to-straumsvik:
    is: Senda bílana á ytra biðsvæði hjá álverinu í Straumsvík
    en: Send the ambulances to the outer waiting area at the Straumsvík smelter
  radio-sst:
    is: Ná sambandi við SST á Blár 1-0
    en: Make contact with SST on Blár 1-0
  liaise-sst:
    is: Hafa samband við SST ef vantar sjúkrabíla eða aðrar bjargir frá SHS
    en: Liaise with SST if ambulances or other SHS resources are needed
    if_applicable: yes
    uncertain:
      is: Fyrirsögnina vantar í §8.1.13. Verkið er talið eiga við grænt neyðarstig út frá röðinni, þótt §4.3.1 boði SHS ekki þá.
      en: The heading in §8.1.13 is missing. From its position the duty is taken as green Emergency, although §4.3.1 does not call SHS then.
  to-mot:
    is: Senda bílana á MÓT, eða á uppgefinn slysstað utan vallar
    en: Send the ambulances to MÓT, or to the stated crash site outside the airport
  first-aid:
    is: Veita fyrstu hjálp á SLY eða bráðaflokkunarsvæði
    en: Give first aid at SLY or the triage area
    who: [paramedics]
  to-hospitals:
    is: Aka slösuðum frá SSS á sjúkrahús í Reykjavík eins og aðhlynningarstjóri segir til um
    en: Take casualties from SSS to the Reykjavík hospitals as the medical care chief directs
  report-arrival:
    is: Láta flutningastjóra vita af komu á MÓT
    en: Tell the transport chief of your arrival at MÓT
  crew:
    is: Setja sérhæfða sjúkraflutningamenn eða bráðatækna á sjúkrabíla
    en: Crew ambulances with specialist ambulance staff or paramedics
  use-blue-1-0:
    is: Nota Blár 1-0
    en: Use Blár 1-0

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [crew-all, to-straumsvik, radio-sst]
  - levels: [emergency]
    scopes: [green]
    do: [liaise-sst]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [crew-all, to-mot, report-arrival, first-aid, to-hospitals]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [crew, to-straumsvik, use-blue-1-0, report-arrival, first-aid, to-hospitals]
