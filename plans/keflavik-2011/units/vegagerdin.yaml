name:
  is: Vegagerðin
  en: Road Administration
section: 8.39

duties:
  crews-ready:
    is: Hafa fólk og tæki til taks svo að leiðin milli flugvallarins og Reykjavíkur haldist sem greiðust
    en: Have crews and machines ready to keep the roads between the airport and Reykjavík as clear as possible
  detours:
    is: Athuga hvort beina má almennri umferð um Vatnsleysustrandarveg og Vogastapa á meðan slasaðir eru fluttir
    en: Check whether public traffic can go by Vatnsleysustrandarvegur and Vogastapi while casualties are moved
  roadworks:
    is: Athuga hvort vegavinna er á leið sjúkrabíla
    en: Check for roadworks on the ambulance routes
  clear-reykjavik:
    is: Kalla út fólk og tæki, ef þarf, svo að leiðin milli flugvallarins og Reykjavíkur sé greið fyrir sjúkraflutninga
    en: If conditions require, call out crews and machines to keep the airport–Reykjavík roads clear for ambulances
    if_applicable: yes
    each_level: yes
  clear-routes:
    is: Kalla út fólk og tæki, ef þarf, svo að leiðir séu greiðar fyrir sjúkraflutninga
    en: If conditions require, call out crews and machines to keep the routes clear for ambulances
    if_applicable: yes
    each_level: yes
  give-way:
    is: Víkja fyrir neyðarumferð og auðvelda mætingar og framúrakstur
    en: Give way to emergency traffic and make passing and overtaking easy
    who: [ploughs]

lists:
  - levels: [alert]
    do: [crews-ready, detours, roadworks]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang. Í §4.2 er einingin aðeins boðuð á rauðu.
      en: The heading says “small and large”, read as every scope. §4.2 calls the unit only at red.
  - levels: [emergency]
    do: [clear-reykjavik, give-way]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang. Í §4.3 er einingin aðeins boðuð á gulu og rauðu.
      en: The heading says “small and large”, read as every scope. §4.3 calls the unit only at yellow and red.
  - levels: [emergency-sea]
    do: [clear-routes, give-way]
