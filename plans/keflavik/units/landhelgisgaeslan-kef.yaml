name:
  is: Landhelgisgæslan – LHG-KEF
  en: Coast Guard at Keflavík (LHG-KEF)
section: 8.1.30
talk_groups:
  - levels: [emergency]
    scopes: [yellow, red]
    use: Blár 2-3
    condition:
      is: við gæslustjóra
      en: with the security chief
takes_up: [ssl, sss, cordons]

duties:
  open-831:
    is: Opna skýli 831 og setja þar mannskap
    en: Open and staff hangar 831
  prepare-ssl:
    is: Yfirfara skýlið og búa það undir komu látinna (SSL)
    en: Check the hangar and make it ready to receive the dead (SSL)
    conflict:
      is: Skýli 831 er SSL samkvæmt §2.5, §6.6 og §8.1.30, en §6.5 sendir einnig lítið slasaða þangað.
      en: Hangar 831 is SSL according to §2.5, §6.6 and §8.1.30, but §6.5 also sends the slightly injured there.
  report-ready:
    is: Láta vettvangsstjóra vita þegar skýlið er tilbúið
    en: Tell the on-scene commander when the hangar is ready
  guard-831:
    is: Annast gæslu og skipulag í skýli 831 undir stjórn gæslustjóra
    en: Guard and organise hangar 831 under the security chief
  other-requests:
    is: Sinna öðru sem gæslustjóri biður um
    en: Do whatever else the security chief asks
  on-request:
    is: Hefja störf ef AST biður um það
    en: Mobilise if AST asks
    if_applicable: yes

lists:
  - levels: [emergency]
    scopes: [yellow, red]
    do: [open-831, prepare-ssl, report-ready, guard-831, other-requests]
  - levels: [emergency-sea]
    do: [on-request]
