name:
  is: Heilbrigðisstofnun Suðurnesja (HSS)
  en: Suðurnes hospital and health centre (HSS)
section: 8.1.14
talk_groups:
  - levels: [emergency]
    scopes: [green]
    use: Blár 2-1
    condition:
      is: á SLY
      en: at SLY
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-2
    condition:
      is: greiningarsveit á SSS
      en: the medical team at SSS
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-5
    condition:
      is: milli SSS og sjúkrahúsa
      en: between SSS and the hospitals
takes_up: [sss, sly, ast]

duties:
  monitor:
    is: Fylgjast með á Blár 2-0
    en: Follow events on Blár 2-0
    who: [duty-doctor]
  ast-standby:
    is: Vera í viðbragðsstöðu
    en: Stand by
    who: [hss-member]
  ast-monitor:
    is: Fylgjast með gangi mála
    en: Follow events
    who: [hss-member]
  plan-standby:
    is: Hafa viðbragðsáætlun HSS í viðbragðsstöðu
    en: Put the HSS response plan on standby
    who: [duty-doctor]
  tell-senior:
    is: Segja vakthafandi sérfræðingi frá útkallinu
    en: Tell the senior doctor on call about the call-out
    who: [duty-doctor]
    each_level: yes
  arrange-ambulance:
    is: Tryggja far með sjúkraflutningamönnum ef til neyðarstigs kemur
    en: Arrange to travel with the ambulance crew should the level rise to Emergency
    who: [duty-doctor]
  arrange-team-transport:
    is: Tryggja að Björgunarsveitin Suðurnes aki greiningarsveit og aðhlynningarstjóra um MÓT á SSS ef til neyðarstigs kemur
    en: Arrange for the Suðurnes rescue team to take the medical team and medical care chief via MÓT to SSS should the level rise to Emergency
    who: [duty-doctor]
  team-standby:
    is: Bíða tilbúin á HSS eftir boð frá 112
    en: Stand by at HSS once called by 112
    who: [hss-team]
    conflict:
      is: §8.1.20 lætur aka greiningarsveitinni á SSS strax á hættustigi, en samkvæmt §8.1.14 bíður hún á HSS þar til neyðarstigi er lýst yfir.
      en: §8.1.20 has the medical team driven to SSS at Alert, but in §8.1.14 it waits at HSS until Emergency is declared.
  to-ast:
    is: Senda fulltrúa HSS í AST
    en: Send the HSS member to AST
  senior-command:
    is: Taka við stjórn á HSS
    en: Take charge at HSS
    who: [senior-doctor]
  senior-activates:
    is: Virkja viðbragðsáætlun HSS
    en: Activate the HSS response plan
    who: [senior-doctor]
    each_level: yes
  doctor-to-site:
    is: Fara strax með sjúkraflutningamönnum um MÓT á slysstað
    en: Go at once with the ambulance crew via MÓT to the crash site
    who: [duty-doctor, emergency-nurse]
  more-staff:
    is: Meta hvort fleiri þurfi úr greiningarsveit og, ef svo er, biðja 112 að boða eftir lista
    en: Decide whether more of the medical team are needed, and if so have 112 call them from the list
    who: [duty-doctor]
    each_level: yes
  tell-chair:
    is: Láta formann viðbragðsstjórnar vita
    en: Tell the chair of the response board
    who: [senior-doctor]
    each_level: yes
  chair-activates:
    is: Virkja viðbragðsáætlun HSS
    en: Activate the HSS response plan
    who: [response-chair]
    each_level: yes
  team-to-sss:
    is: Senda greiningarsveit strax með Björgunarsveitinni Suðurnes um MÓT á SSS
    en: Send the medical team at once with the Suðurnes rescue team via MÓT to SSS
  team-to-mot:
    is: Senda greiningarsveit strax með Björgunarsveitinni Suðurnes á MÓT
    en: Send the medical team at once with the Suðurnes rescue team to MÓT
  team-on-to-sss:
    is: Halda frá MÓT á SSS með sjúkraflutningamönnum
    en: Go on from MÓT to SSS with the ambulance crews
    who: [hss-team]

lists:
  - levels: [uncertainty]
    do: [monitor, ast-standby, ast-monitor]
  - levels: [alert]
    scopes: [green]
    do: [plan-standby, tell-senior, monitor, arrange-ambulance, ast-standby, ast-monitor]
  - levels: [alert]
    scopes: [yellow, red]
    do: [plan-standby, tell-senior, monitor, arrange-team-transport, team-standby, to-ast]
  - levels: [emergency]
    scopes: [green]
    do: [tell-senior, doctor-to-site, senior-command, senior-activates, more-staff, to-ast]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [tell-senior, team-to-sss, senior-command, tell-chair, chair-activates, to-ast]
  - levels: [emergency-sea]
    scopes: [green]
    do: [tell-senior, doctor-to-site, senior-command, senior-activates, more-staff, ast-standby]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [tell-senior, team-to-mot, senior-command, tell-chair, chair-activates, to-ast, team-on-to-sss]
