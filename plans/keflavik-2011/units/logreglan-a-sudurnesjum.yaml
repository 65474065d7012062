name:
  is: Lögreglan á Suðurnesjum
  en: Suðurnes police
section: 8.7
talk_groups:
  - levels: [alert, emergency, emergency-sea]
    use: Av_SN_1
    condition:
      is: fyrir vettvangsstjóra, í samskiptum við AST
      en: for the on-scene commander, with AST
  - levels: [alert, emergency, emergency-sea]
    use: Av_SN_2
    condition:
      is: milli vettvangsstjóra og verkþáttastjóra
      en: between the on-scene commander and the chiefs
  - levels: [alert, emergency, emergency-sea]
    use: Av_3
    condition:
      is: við gæslu, lokanir og talningu
      en: for guarding, cordons and the count
takes_up: [ast, vst, security-chief, transport-chief, mot, waiting-areas, sly, ssl, cordons, counting]

duties:
  radio-fire:
    is: Ná í flugvallarslökkviliðið á Av_4
    en: Reach the airport fire brigade on Av_4
    who: [duty-inspector]
  review:
    is: Rifja upp verkefni hættustigs og neyðarstigs
    en: Go over the duties for Alert and Emergency
    who: [duty-inspector]
  standby-sea:
    is: Vera í viðbragðsstöðu þar til LHG/VSS eða AST gefur fyrirmæli
    en: Stand by for orders from LHG/VSS or AST
  command:
    is: Taka við vettvangsstjórn
    en: Take on-scene command
    who: [duty-inspector]
  command-ashore:
    is: Taka við vettvangsstjórn í landi
    en: Take on-scene command ashore
    who: [duty-inspector]
  name-chiefs:
    is: Velja gæslustjóra og flutningastjóra og vísa þeim á MÓT
    en: Pick a security chief and a transport chief and send them to MÓT
    who: [duty-inspector]
  radio-chiefs:
    is: Ná sambandi við verkþáttastjórana á Av_SN_2
    en: Reach the four chiefs on Av_SN_2
    who: [duty-inspector]
  radio-ast:
    is: Ná sambandi við AST á Av_SN_1
    en: Reach AST on Av_SN_1
    who: [duty-inspector]
  open-mot:
    is: Opna MÓT og hefja skráningu bjarga
    en: Open MÓT and start logging resources
    who: [chief-transport]
  transport-radio:
    is: Nota bæði Av_SN_2 og Av_4
    en: Use both Av_SN_2 and Av_4
    who: [chief-transport]
  plan-security:
    is: Koma skipulagi á talningu, gæslu og lokanir
    en: Organise the count, guarding and cordons
    who: [chief-security]
  security-radio:
    is: Nota bæði Av_SN_2 og Av_3
    en: Use both Av_SN_2 and Av_3
    who: [chief-security]
  officer-to-ast:
    is: Senda lögreglumann í AST til að annast skráningu og fjarskipti
    en: Give AST an officer for logging and radio
  post-officers:
    is: Manna pósta með lögreglumönnum
    en: Post officers
    steps:
      post-cordons:
        is: Innri og ytri lokun
        en: Inner and outer cordons
      post-triage:
        is: Bráðaflokkunarsvæðið hjá SLY
        en: The triage area by SLY
      post-sss:
        is: Á SSS
        en: At SSS
      post-ssl:
        is: Á SSL
        en: At SSL
  investigate:
    is: Byrja rannsókn með RNF meðan björgun stendur; björgun mannslífa hefur forgang
    en: Start investigating with RNF during the rescue; saving life comes first
  investigators-report:
    is: Hafa samband við vettvangsstjóra vegna rannsóknarinnar
    en: Contact the on-scene commander about the investigation
    section: 5.10
    who: [investigators]
  contact-management:
    is: Hafa samband við flugvallarstjórn þegar björgun er lokið
    en: Contact the airport's management once the rescue is over
    section: 5.10
    who: [investigators]

lists:
  - levels: [uncertainty]
    do: [radio-fire, review]
  - levels: [alert, emergency]
    do: [command, name-chiefs, radio-ast, radio-chiefs, officer-to-ast, transport-radio, open-mot, security-radio, plan-security]
  - levels: [emergency]
    do: [post-officers, investigators-report, investigate, contact-management]
  - levels: [emergency-sea]
    do: [standby-sea, command-ashore, name-chiefs, radio-ast, radio-chiefs, officer-to-ast, transport-radio, open-mot, security-radio, plan-security, investigators-report, investigate, contact-management]
    note:
      is: Laga þarf verkefnin að stað og umfangi aðgerða í landi.
      en: Fit these duties to the place and size of the operation ashore.
