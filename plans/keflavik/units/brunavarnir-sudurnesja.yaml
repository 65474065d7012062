name:
  is: Brunavarnir Suðurnesja
  en: Suðurnes fire and ambulance service
section: 8.1.11
talk_groups:
  - levels: [emergency]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
  - levels: [emergency]
    use: Blár 2-1
    condition:
      is: við björgunarstjóra
      en: with the rescue chief
takes_up: [sly, sss, vst, ast]

duties:
  one-ambulance:
    is: Senda einn fullmannaðan sjúkrabíl til flugvallarþjónustu, því MÓT hefur ekki verið opnaður
    en: Send one fully crewed ambulance to airport services, as MÓT is not yet open
  radio:
    is: Opna samband á Blár 2-0
    en: Open contact on Blár 2-0
  ask-shs:
    is: Ræða við SHS hvort fleiri sjúkrabíla þurfi
    en: Discuss with SHS whether more ambulances are needed
  two-ambulances:
    is: Senda tvo fullmannaða sjúkrabíla á MÓT
    en: Send two fully crewed ambulances to MÓT
  to-vst:
    is: Senda fulltrúa í VST
    en: Send a representative to VST
  join-hss-team:
    is: Senda sjúkraflutningamenn til liðs við greiningarsveit HSS
    en: Provide ambulance staff for the HSS medical team
  two-ambulances-sly:
    is: Senda tvo fullmannaða sjúkrabíla á SLY
    en: Send two fully crewed ambulances to SLY
  three-ambulances:
    is: Senda þrjá fullmannaða sjúkrabíla á MÓT
    en: Send three fully crewed ambulances to MÓT
  report-arrival:
    is: Láta flutningastjóra vita af komu á MÓT
    en: Tell the transport chief of your arrival at MÓT
  more-ambulances:
    is: Meta í samráði við AST hvort fleiri sjúkrabíla þurfi
    en: Assess in consultation with AST whether more ambulances are needed
    each_level: yes
  all-firefighters:
    is: Senda allt tiltækt slökkvilið á MÓT og þaðan til björgunarstjóra á SLY
    en: Send all available firefighters to MÓT, then to work under the rescue chief at SLY
  radio-rescue-chief:
    is: Ná talstöðvarsambandi við björgunarstjóra
    en: Make radio contact with the rescue chief
  first-aid:
    is: Veita fyrstu hjálp á SLY undir stjórn björgunarstjóra
    en: Give first aid at SLY under the rescue chief
    who: [specialist-ambulance-staff]
  priority-transport:
    is: Flytja slasaða í forgangi frá SLY á SSS undir stjórn björgunarstjóra
    en: Move priority casualties from SLY to SSS under the rescue chief
    who: [specialist-ambulance-staff]
  standby:
    is: Vera í viðbragðsstöðu þar til JRCC – aðgerðastjórn gefur fyrirmæli
    en: Stand by until JRCC – AST gives orders
  listen:
    is: Hlusta á Blár 2-0
    en: Listen on Blár 2-0

lists:
  - levels: [alert]
    scopes: [green]
    do: [one-ambulance, radio, ask-shs]
  - levels: [alert]
    scopes: [yellow, red]
    do: [two-ambulances, to-vst, radio, join-hss-team]
    conflict:
      is: Í §8.1.11 stendur undirfyrirsögnin „Hættustig grænt“ undir fyrirsögninni „gult og rautt“. Listinn er sýndur á gulu og rauðu, því grænt hefur eigin lista og útgáfan frá 2011 hefur þessi verk á gulu og rauðu.
      en: In §8.1.11 the sub-heading “Alert green” stands under the heading “yellow and red”. The list is shown at yellow and red, since green has its own list and the 2011 edition has these duties at yellow and red.
  - levels: [emergency]
    scopes: [green]
    do: [two-ambulances-sly, to-vst, radio]
  - levels: [emergency]
    scopes: [yellow, red]
    do:
      - three-ambulances
      - all-firefighters
      - to-vst
      - report-arrival
      - radio-rescue-chief
      - more-ambulances
      - first-aid
      - priority-transport
  - levels: [emergency-sea]
    do: [standby, listen, to-vst]
