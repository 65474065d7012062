name:
  is: Brunavarnir Suðurnesja
  en: Suðurnes fire and ambulance service
section: 8.13
talk_groups:
  - levels: [emergency]
    scopes: [yellow, red]
    use: VHF FES (Av_1)
    condition:
      is: fyrir stjórnendur, sem fá VHF-stöð hjá björgunarstjóra
      en: for leaders, who get a VHF radio from the rescue chief
takes_up: [vst, sly, sss]

duties:
  one-ambulance:
    is: Koma einum sjúkrabíl með fullri áhöfn á MÓT
    en: Get one fully crewed ambulance to MÓT
  two-ambulances:
    is: Koma tveimur sjúkrabílum með fullri áhöfn á MÓT
    en: Get two fully crewed ambulances to MÓT
  three-ambulances:
    is: Koma þremur sjúkrabílum með fullri áhöfn á MÓT
    en: Get three fully crewed ambulances to MÓT
  radio:
    is: Ná sambandi á Av_4
    en: Make contact on Av_4
  more-ambulances:
    is: Meta með AST hvort fleiri sjúkrabíla þarf og ræða það við SHS
    en: Judge with AST whether more ambulances are needed and raise it with SHS
    each_level: yes
  rep-vst:
    is: Senda fulltrúa í VST
    en: Provide a representative for VST
  join-triage-team:
    is: Senda sjúkraflutningamenn til liðs við greiningarsveit HSS
    en: Provide ambulance staff for the HSS triage team
  all-firefighters:
    is: Koma öllu tiltæku slökkviliði á MÓT og áfram til björgunarstjóra á SLY
    en: Get every available firefighter to MÓT, then to work under the rescue chief at SLY
  first-aid:
    is: Veita fyrstu hjálp á SLY
    en: Give first aid at SLY
    who: [specialist-crews]
  priority-transport:
    is: Flytja forgangssjúklinga af SLY á SSS eftir fyrirmælum læknis
    en: Move priority casualties from SLY to SSS, as a doctor directs
    who: [specialist-crews]
  report-mot:
    is: Segja flutningastjóra á Av_4 frá komu á MÓT
    en: Tell the transport chief on Av_4 of your arrival at MÓT
  standby-sea:
    is: Vera í viðbragðsstöðu þar til LHG/VSS eða AST gefur fyrirmæli
    en: Stand by for orders from LHG/VSS or AST
  listen:
    is: Hlusta á Av_4
    en: Listen on Av_4

lists:
  - levels: [alert]
    scopes: [green]
    do: [one-ambulance, radio, more-ambulances]
  - levels: [alert]
    scopes: [yellow, red]
    do: [two-ambulances, radio, rep-vst, join-triage-team]
  - levels: [emergency]
    scopes: [green]
    do: [two-ambulances, radio, rep-vst]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [three-ambulances, all-firefighters, radio, report-mot, rep-vst, more-ambulances, first-aid, priority-transport]
  - levels: [emergency-sea]
    do: [listen, rep-vst, standby-sea]
