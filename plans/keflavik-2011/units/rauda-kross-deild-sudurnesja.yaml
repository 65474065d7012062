name:
  is: Rauðakrossdeild Suðurnesja
  en: Suðurnes Red Cross branch
section: 8.26
takes_up: [ssa, sss, ast]

duties:
  rep-ast:
    is: Taka sæti í AST
    en: Join AST
    who: [branch-representative]
  to-base:
    is: Safnast saman í húsi deildarinnar á Smiðjuvöllum
    en: Gather at the branch's base at Smiðjuvellir
  review:
    is: Fara yfir neyðaráætlunina og skipta með sér verkum
    en: Go over the emergency plan and share out the tasks
  support:
    is: Veita sálrænan stuðning í FLE eftir hættustigið, ákveði AST það
    en: Give psychological support in FLE after the Alert, if AST so decides
    if_applicable: yes
  to-mot:
    is: Fara á MÓT
    en: Go to MÓT
  to-ssa:
    is: Manna SSA í FLE
    en: Staff SSA in FLE
  to-sss:
    is: Manna SSS í skýli IGS
    en: Staff SSS in the IGS hangar
    conflict:
      is: Hér er SSS í skýli IGS en í viðhaldsstöð ITS samkvæmt §2.5 og §6.5. Við slys á sjó setur §6.5 það á HSS.
      en: This page puts SSS in the IGS hangar; §2.5 and §6.5 put it in the ITS maintenance base. For a crash at sea, §6.5 puts it at HSS.
  staff-base:
    is: Manna hús deildarinnar á Smiðjuvöllum
    en: Staff the branch's base at Smiðjuvellir
    who: [branch-employee]
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9

lists:
  - levels: [alert]
    scopes: [green]
    do: [rep-ast]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [alert]
    scopes: [yellow, red]
    do: [rep-ast, to-base, review, support]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency, emergency-sea]
    do: [rep-ast, staff-base, to-mot, report-mot, to-ssa, to-sss]
