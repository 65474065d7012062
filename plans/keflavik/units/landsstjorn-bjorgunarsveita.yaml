name:
  is: Landsstjórn björgunarsveita
  en: Rescue teams' national command
section: 8.1.18
takes_up: [sst]

duties:
  two-to-sst:
    is: Senda tvo fulltrúa í SST
    en: Send two representatives to SST
  contact-regions:
    is: Hafa samband við svæðisstjórnir 1 og 2
    en: Contact the regional commands of areas 1 and 2
    each_level: yes
  ready-resources:
    is: Vera viðbúin að útvega bjargir úr öðrum umdæmum
    en: Be ready to obtain resources from other districts
  obtain-resources:
    is: Hjálpa svæðisstjórnum að fá bjargir úr öðrum umdæmum, ef þarf
    en: Help the regional commands obtain resources from other districts, if needed
    if_applicable: yes
    each_level: yes

lists:
  - levels: [alert]
    scopes: [green, yellow]
    do: [two-to-sst, contact-regions, ready-resources]
    uncertain:
      is: Litina vantar í fyrirsögnina. Verkin eru sýnd við allt umfang, en §4.2 boðar landsstjórn aðeins á rauðu.
      en: The heading has lost its colours. The duties are shown at every scope, but §4.2 calls the national command at red only.
  - levels: [alert]
    scopes: [red]
    do: [two-to-sst, contact-regions, ready-resources]
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [two-to-sst, contact-regions, obtain-resources]
    note:
      is: Fulltrúarnir fara án tafar.
      en: The representatives leave without delay.
    uncertain:
      is: Litina vantar í fyrirsögnina. Verkin eru sýnd við allt umfang, en 4. kafli boðar landsstjórn ekki á grænu.
      en: The heading has lost its colours. The duties are shown at every scope, but chapter 4 does not call the national command at green.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [two-to-sst, contact-regions, obtain-resources]
    note:
      is: Fulltrúarnir fara án tafar.
      en: The representatives leave without delay.
