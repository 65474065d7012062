name:
  is: Slökkvilið Sandgerðis
  en: Sandgerði fire brigade
section: 8.14
talk_groups:
  - levels: [emergency]
    scopes: [yellow, red]
    use: Av_SN_2
  - levels: [emergency]
    scopes: [yellow, red]
    use: VHF FES (Av_1)
    condition:
      is: fyrir stjórnendur, sem fá VHF-stöð hjá björgunarstjóra
      en: for leaders, who get a VHF radio from the rescue chief
takes_up: [sly]

duties:
  one-engine:
    is: Fara með einn slökkvibíl og átta manns á MÓT eða á uppgefinn slysstað utan vallar
    en: Take one engine and eight crew to MÓT, or to the site given outside the airport
  rest-standby:
    is: Hafa aðra liðsmenn í viðbragðsstöðu
    en: Keep the rest of the brigade on standby
  report-mot:
    is: Segja flutningastjóra á Av_4 frá komu á MÓT
    en: Tell the transport chief on Av_4 of your arrival at MÓT
  all-engines:
    is: Fara strax með slökkvibíla og allt tiltækt lið, mest 20 manns, á SLY eða á uppgefinn slysstað utan vallar
    en: Take engines and all available crew, up to 20, at once to SLY, or to the site given outside the airport
    conflict:
      is: Staðurinn er kallaður móttökustaður (MÓT) en skammstafaður SLY. Næsti liður og §8.36 benda til SLY.
      en: The place is called the check-in point (MÓT) but abbreviated SLY. The next item and §8.36 point to SLY.
  report-sly:
    is: Segja björgunarstjóra á Av_SN_2 frá komu á SLY
    en: Tell the rescue chief on Av_SN_2 of your arrival at SLY
  join-rescue:
    is: Vinna með flugvallarslökkviliðinu eftir fyrirmælum björgunarstjóra
    en: Work with the airport fire brigade under the rescue chief
    steps:
      fight-fire:
        is: Slökkva eld og bjarga fólki
        en: Fight the fire and rescue people
      carry:
        is: Bera slasaða frá flakinu á bráðaflokkunarsvæðið
        en: Carry the injured from the wreck to the triage area
  standby-sea:
    is: Vera í viðbragðsstöðu þar til LHG/VST eða AST gefur fyrirmæli
    en: Stand by for orders from LHG/VST or AST
    uncertain:
      is: Hér stendur LHG/VST en LHG/VSS hjá hinum slökkviliðunum. Það kann að vera ritvilla.
      en: This page says LHG/VST where the other brigades have LHG/VSS. It may be a misprint.
  listen:
    is: Hlusta á Av_4
    en: Listen on Av_4

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [one-engine, rest-standby, report-mot]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [all-engines, report-sly, join-rescue]
  - levels: [emergency-sea]
    do: [listen, standby-sea]
