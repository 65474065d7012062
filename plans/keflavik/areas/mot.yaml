name:
  is: Móttökustaður bjarga (MÓT)
  en: Check-in for resources (MÓT)
section: 6.1
talk_group: Blár 2-4
talk_groups:
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á MÓT
      en: with resources on their way to MÓT
led_by:
  is: Flutningastjóri
  en: Transport chief
staffed_by:
  is: Lögreglan á Suðurnesjum, flugvernd og svæðisstjórn 2
  en: Suðurnes police, aviation security and area 2 regional command
land:
  is: Varðskýlið á Háaleitishlaði 10 (gamla flugstöðin), við neyðarhlið 19, nema vettvangsstjóri velji annað með flutningastjóra
  en: The guard hut at Háaleitishlað 10 (the old terminal), by emergency gate 19, unless the on-scene commander and transport chief choose elsewhere
sea:
  is: Þar sem vettvangsstjóri ákveður með flutningastjóra; §7.7 felur AST eða VST valið
  en: Where the on-scene commander decides with the transport chief; §7.7 leaves it to AST or VST

duties:
  log:
    is: Skrá tegund, stærð og kallmerki hverrar sveitar
    en: Log each team's type, size and call sign
    who: [police]
  direct:
    is: Segja hverri einingu hvert hún á að fara
    en: Confirm where each unit is to go
    who: [police]
  landing-area:
    is: Velja LÞ í samráði við flutningastjóra; flugturn og VST ráðgast einnig um staðinn
    en: Choose LÞ in consultation with the transport chief; the tower and VST also confer on it
    who: [lhg]
  routes:
    is: Vísa björgum á varðaðar leiðir
    en: Tell resources about the marked routes
    who: [aviation-security]
  safety:
    is: Gæta öryggis og stýra umferð á biðsvæðum
    en: Keep the waiting areas safe and control their traffic
    who: [aviation-security]
  relocate:
    is: "Færa MÓT sé slysið of langt frá vellinum: AST velur stað með VST og FMR sendir næsta lögreglubíl"
    en: "Move MÓT if the crash is too far from the airport: AST picks a place with VST, and FMR sends the nearest police car"
    if_applicable: yes

lists:
  - do: [relocate, log, direct, routes, safety, landing-area]
  - levels: [emergency-sea]
    note:
      is: Fáið staðfest hjá VST hvar MÓT er.
      en: Confirm with VST where MÓT is.
    conflict:
      is: Við slys á sjó er MÓT valinn hverju sinni samkvæmt §6.1 og §7.7, en §8.1.8, §8.1.9, §8.1.20 og §8.1.21 stefna björgum á MÓT á flugvellinum.
      en: For a crash at sea §6.1 and §7.7 have MÓT chosen at the time, but §8.1.8, §8.1.9, §8.1.20 and §8.1.21 send resources to MÓT at the airport.
