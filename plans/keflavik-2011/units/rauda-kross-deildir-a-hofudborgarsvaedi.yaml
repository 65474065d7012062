name:
  is: Rauðakrossdeildir á höfuðborgarsvæði
  en: Capital area Red Cross branches
section: 8.28
takes_up: [ssa]

duties:
  to-control:
    is: Manna stjórnstöðina á Laugavegi 120, Reykjavík
    en: Staff the control room at Laugavegur 120, Reykjavík
  send-help:
    is: Velja fólk til aðstoðar ef þarf, þegar SST biður um það
    en: Assign people to help if needed, once SST asks
    if_applicable: yes

lists:
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-control, send-help]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [to-control, send-help]
