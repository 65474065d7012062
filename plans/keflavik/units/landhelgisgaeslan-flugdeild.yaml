name:
  is: Landhelgisgæslan – flugdeild
  en: Coast Guard aviation division
section: 8.1.27
talk_groups:
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first

duties:
  helicopters-standby:
    is: Hafa tiltækar þyrlur tilbúnar við flugskýli LHG
    en: Put available helicopters on standby at the LHG hangar
  helicopters:
    is: Senda tiltækar þyrlur í verkefni frá SST, sem berast um stjórnstöð LHG og í samráði við hana
    en: Deploy available helicopters on SST's orders, given through and in consultation with the LHG operations centre
  landing-area:
    is: Hafa samráð við flugturn og VST um LÞ
    en: Consult the tower and VST on LÞ
  aeroplane:
    is: Búa eftirlitsflugvél undir sjúkraflug á sjúkrahús utan Reykjavíkur
    en: Prepare the patrol aircraft to fly casualties to hospitals outside Reykjavík
  follow-jrcc:
    is: Fylgja fyrirmælum JRCC og 7. kafla um slys á sjó
    en: Follow JRCC's orders and chapter 7 on crashes at sea
    each_level: yes

lists:
  - levels: [alert]
    do: [helicopters-standby]
    note:
      is: Boðin koma frá stjórnstöð LHG.
      en: The call comes from the LHG operations centre.
  - levels: [emergency]
    do: [helicopters, landing-area, aeroplane]
    note:
      is: Boðin koma frá stjórnstöð LHG.
      en: The call comes from the LHG operations centre.
  - levels: [emergency-sea]
    do: [follow-jrcc]
    note:
      is: Boðin koma frá 112.
      en: The call comes from 112.
