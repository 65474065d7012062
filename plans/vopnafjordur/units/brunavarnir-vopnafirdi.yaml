name:
  is: Brunavarnir á Austurlandi, Vopnafirði
  en: East Iceland fire service, Vopnafjörður
section: 8.6
takes_up: [rescue-chief, sly, vst, ast]

duties:
  call-in:
    is: Láta 112 kalla út mannskap eftir því hver hættan er
    en: Have 112 call out crews according to the threat
  chief-to-ast:
    is: Mæta í stjórnstöð AST
    en: Go to the AST centre
    who: [fire-chief]
  standby-airport:
    is: Senda liðið á flugvöllinn til að bíða þar viðbúið
    en: Send the brigade to stand by at the airport
  report:
    is: Tilkynna komu til vettvangsstjóra og flugvallareftirlitsmanns
    en: Report to the on-scene commander and the airport inspector
    who: [fire-officer]
  align:
    is: Samræma viðbúnað þeirra og búnað slökkviliðsins
    en: Fit their preparations to the brigade's equipment
    who: [fire-officer]
  fire-cover:
    is: Stýra eldvarnaviðbúnaði í samráði við flugvallareftirlitsmann
    en: Direct fire precautions in consultation with the airport inspector
  to-site:
    is: Senda alla sem til taks eru á slysstað að slökkva eld og bjarga fólki úr flakinu
    en: Send everyone available to the crash site to fight fire and rescue people from the wreck
  enlist:
    is: Fá flugvallareftirlitsmenn og starfsfólk flugfélaga til liðs við slökkviliðið
    en: Enlist the airport inspectors and airline staff
  interim-command:
    is: Stjórna vettvangi uns vettvangsstjóri leysir af
    en: Command the scene until the on-scene commander takes over
    who: [fire-officer]
  care:
    is: Sinna slösuðum þegar slökkvistarfi og björgun úr flakinu lýkur
    en: Tend the injured once firefighting and rescue from the wreck are done
  to-sss:
    is: Koma slösuðum síðan á SSS
    en: Then move the injured to SSS
  to-landing:
    is: Senda alla sem til taks eru þangað sem björgunarbátar lenda
    en: Send everyone available to the rescue boats' landing place
  unload:
    is: Bera úr bátum og í sjúkraflutningstæki eftir fyrirmælum vettvangsstjóra
    en: Unload boats and load ambulance transport under the on-scene commander
  name-rescue-chief:
    is: Skipa björgunarstjóra
    en: Appoint the rescue chief
    section: 5.5
    uncertain:
      is: Í 5. kafla segir ekki á hvaða stigi þetta er gert. Miðað er við hættustig og ofar, eins og hjá svæðisstjórn í §8.18.
      en: Chapter 5 does not say at which level this is done. It is placed at Alert and above, as for regional command in §8.18.
  member-to-vst:
    is: Senda fulltrúa í VST
    en: Send a member to VST
    section: 5.4
    uncertain:
      is: Í 5. kafla segir ekki á hvaða stigi þetta er gert. Miðað er við hættustig og ofar, eins og hjá svæðisstjórn í §8.18.
      en: Chapter 5 does not say at which level this is done. It is placed at Alert and above, as for regional command in §8.18.

lists:
  - levels: [uncertainty]
    do: [call-in]
  - levels: [alert]
    do: [standby-airport, chief-to-ast, report, name-rescue-chief, member-to-vst, align, fire-cover]
  - levels: [emergency]
    do: [to-site, chief-to-ast, interim-command, enlist, name-rescue-chief, member-to-vst, care, to-sss]
  - levels: [emergency-sea]
    do: [to-landing, chief-to-ast, name-rescue-chief, member-to-vst, unload]
