name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 8.8
talk_groups:
  - use: AST-6
    condition:
      is: við VST
      en: with VST
  - use: SST-Blár
    condition:
      is: við SST
      en: with SST
  - use: Blár 6-5
    condition:
      is: um sjúkraflutninga
      en: on casualty transport
  - use: Blár 6-6
    condition:
      is: við RKÍ
      en: with RKÍ
takes_up: [ast, media, fhs, ssa]

duties:
  activate:
    is: Virkja AST
    en: Activate AST
  radio-plan:
    is: Taka fjarskiptaskipulagið í notkun (9. kafli)
    en: Put the radio plan into use (chapter 9)
  contact:
    is: Ná fjarskiptasambandi
    en: Make radio contact
    steps:
      contact-sst:
        is: SST á SST-Blár
        en: SST on SST-Blár
        levels: [alert, emergency]
      contact-vst:
        is: VST á AST-6
        en: VST on AST-6
        levels: [alert, emergency]
      contact-tower:
        is: Flugturn
        en: The tower
      contact-airport:
        is: Flugvallarþjónusta
        en: Airport services
        levels: [uncertainty, alert, emergency]
      contact-en-route:
        is: Viðbragðsaðilar á leiðinni
        en: Responders on their way
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  status:
    is: Fá stöðuna hjá viðbragðsaðilum og stofnunum umdæmisins
    en: Get the status of the district's responders and institutions
    each_level: yes
  first-press-release:
    is: Meta hvort SST eigi að annast fyrstu fréttatilkynningu og fjölmiðla í byrjun
    en: Decide whether SST should handle the first press release and early media contact
  public:
    is: Ákveða hvaða tilkynningar og neyðarupplýsingar almenningur fær
    en: Decide what notices and emergency information the public gets
    each_level: yes
  passenger-list:
    is: Útvega staðfestan farþegalista
    en: Obtain a confirmed passenger list
  open-fhs-ssa:
    is: Láta opna FHS og SSA, ef þarf
    en: Have FHS and SSA opened, if needed
    if_applicable: yes
  outside-resources:
    is: Meta hvort þörf er á björgum úr öðrum umdæmum
    en: Assess whether resources from other districts are needed
    each_level: yes
  shifts:
    is: Skipuleggja vaktir ef aðgerðin dregst á langinn
    en: Plan shifts if the operation will be long
    if_applicable: yes
  call-more:
    is: Meta hvort boða þurfi fleiri aðila
    en: Assess whether more bodies must be called out
    section: 3.1
    each_level: yes
  tell-level:
    is: Láta 112 vita ef AST breytir stiginu
    en: Tell 112 if AST changes the level
    section: 3.6
    if_applicable: yes
    each_level: yes
  stand-down:
    is: Tilkynna 112 afboðun, og virkjuðum aðilum á TETRA
    en: Tell 112 of the stand-down, and announce it on TETRA to those activated
    section: 3.6

lists:
  - levels: [emergency-sea]
    note:
      is: Listinn er annar en á neyðarstigi á landi.
      en: The list differs from the one for Emergency on land.
    uncertain:
      is: Á neyðarstigi á landi nær AST sambandi við SST, VST og flugvallarþjónustu, en það vantar við slys á sjó. Það gæti hafa fallið niður.
      en: At Emergency on land AST makes contact with SST, VST and airport services, but at sea that is absent. This may have been dropped by mistake.
  - levels: [uncertainty]
    do: [activate, radio-plan, contact, call-more, review]
  - levels: [alert]
    do: [activate, radio-plan, contact, status, call-more, outside-resources, first-press-release]
  - levels: [emergency, emergency-sea]
    do: [activate, radio-plan, contact, status, call-more, outside-resources, open-fhs-ssa, passenger-list, first-press-release, public, shifts]
  - do: [tell-level, stand-down]
