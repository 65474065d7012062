name:
  is: Slökkvilið Keflavíkurflugvallar
  en: Keflavík airport fire brigade
section: 8.12
talk_groups:
  - levels: [alert]
    use: Av_SN_2
  - levels: [alert]
    use: VHF FES (Av_1)
    condition:
      is: sem vinnurás björgunarstjóra
      en: as the rescue chief's working channel
  - levels: [emergency]
    use: VHF FES (Av_1)
  - levels: [emergency]
    use: Av_SN_2
    condition:
      is: fyrir björgunarstjóra, í samskiptum við VST
      en: for the rescue chief, with VST
takes_up: [rescue-chief, sly, ast, vst]

duties:
  runway-standby:
    is: Stilla slökkvibílum upp við flugbraut eftir verklagsreglum
    en: Position fire engines by the runway, as the procedures say
  listen:
    is: Hlusta á Av_4
    en: Listen on Av_4
  relay:
    is: Segja frá gangi mála á Av_4
    en: Pass on developments on Av_4
    each_level: yes
  radio-ast:
    is: Ná sambandi við AST á Av_SN_2
    en: Reach AST on Av_SN_2
    conflict:
      is: Hér er AST á Av_SN_2 en í §9.1 er sá talhópur fyrir VST og verkþáttastjóra og AST er á Av_SN_1.
      en: This page has AST on Av_SN_2, but §9.1 gives that group to VST and the chiefs and puts AST on Av_SN_1.
  rep-ast:
    is: Senda fulltrúa í AST
    en: Provide a representative for AST
  rep-vst-by-ast:
    is: Senda fulltrúa í VST, í bílinn hjá AST
    en: Provide a representative for VST, in the vehicle by AST
  name-chief:
    is: Velja björgunarstjóra til að stýra slökkvistarfi, björgun og hreinsun á SLY
    en: Pick a rescue chief to lead firefighting, rescue and clean-up at SLY
  be-ready:
    is: Vera klár í slökkvistarf og björgun, verði slys
    en: Be ready to fight fire and rescue if there is a crash
  to-site:
    is: Fara strax á SLY með slökkvibíla og önnur tæki
    en: Take fire engines and other equipment to SLY at once
  rep-vst-falkavollur:
    is: Senda fulltrúa í VST, í bílinn á Fálkavelli 1
    en: Provide a representative for VST, in the vehicle at Fálkavöllur 1
  chief-at-site:
    is: Taka við stjórn á SLY
    en: Take charge at SLY
    who: [chief-rescue]
    steps:
      safe-distance:
        is: Ákveða örugga fjarlægð frá flakinu
        en: Judge the safe distance from the wreck
      radio-vst:
        is: Halda sambandi við VST á Av_SN_2
        en: Keep contact with VST on Av_SN_2
      lead-rescue:
        is: Stýra slökkvistarfi og björgun fólks úr flakinu
        en: Lead firefighting and rescue from the wreck
      report-resources:
        is: Segja VST hve mikið lið og hve mörg tæki eru á SLY
        en: Tell VST how many responders and vehicles are at SLY
        each_level: yes
      report-casualties:
        is: 'Gefa VST tölur frá SLY: óslasaðir, slasaðir, látnir'
        en: 'Give VST the numbers at SLY: uninjured, injured, dead'
        each_level: yes
      report-done:
        is: Láta VST vita þegar leit og björgun á SLY er lokið
        en: Tell VST once search and rescue at SLY is over
  standby-sea:
    is: Vera í viðbragðsstöðu þar til LHG/VSS eða AST gefur fyrirmæli
    en: Stand by for orders from LHG/VSS or AST
  rep-vst:
    is: Senda fulltrúa í VST
    en: Provide a representative for VST

lists:
  - levels: [uncertainty, alert, emergency]
    note:
      is: Boðin koma frá turninum.
      en: The call comes from the tower.
  - levels: [uncertainty]
    do: [runway-standby, listen, relay]
  - levels: [alert]
    do: [runway-standby, radio-ast, rep-ast, rep-vst-by-ast, name-chief, be-ready]
    note:
      is: Björgunarstjóri lætur stjórnendur slökkviliða og björgunarsveita hafa VHF-stöð fyrir vinnurás sína.
      en: The rescue chief gives fire and rescue team leaders a VHF radio for the chief's working channel.
  - levels: [emergency]
    do: [to-site, name-chief, rep-ast, rep-vst-falkavollur, chief-at-site]
    note:
      is: Björgunarstjóri lætur stjórnendur slökkviliða og björgunarsveita hafa VHF-stöð fyrir vinnurás sína.
      en: The rescue chief gives fire and rescue team leaders a VHF radio for the chief's working channel.
  - levels: [emergency-sea]
    do: [listen, rep-ast, rep-vst, standby-sea]
