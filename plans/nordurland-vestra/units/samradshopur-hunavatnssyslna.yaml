name:
  is: Samráðshópur um sálrænan stuðning í Húnavatnssýslum
  en: Psychosocial support group, Húnavatnssýslur
section: 3.9.1

duties:
  meeting-place:
    is: Velja fundarstað, til dæmis ÞST eða fjarfund
    en: Choose where to meet, for example at ÞST or online
    section: 3.9
  gather-facts:
    is: Kynna sér vána eða atburðinn
    en: Find out about the hazard or event
    each_level: yes
    section: 3.9
  assess-need:
    is: Meta hve mikinn sálfélagslegan stuðning þarf
    en: Assess how much psychosocial support is needed
    each_level: yes
    section: 3.9
  inform-residents:
    is: Nota vef, samfélagsmiðla og fjölmiðla til að fræða íbúa um áhrif áfalla
    en: Use the web, social media and news media to explain the effects of trauma to residents
    section: 3.9
  residents-meetings:
    is: Halda fræðsluerindi á íbúafundum og víðar
    en: Give talks at residents' meetings and elsewhere
    section: 3.9
    if_applicable: yes
  interviews:
    is: Veita fjölmiðlum viðtöl
    en: Give media interviews
    section: 3.9
  plan-handover:
    is: Skipuleggja með ÞST og/eða SST hvernig heimamenn taka við stuðningnum af RKÍ
    en: Plan with ÞST and/or SST how local bodies take over the support from RKÍ
    section: 3.9

lists:
  - levels: [alert, emergency]
    do: [meeting-place, gather-facts, assess-need, inform-residents, residents-meetings, interviews]
  - levels: [alert, emergency]
    heading:
      is: Þegar endurreisn færist til heimamanna
      en: As recovery passes to local bodies
    do: [plan-handover]
