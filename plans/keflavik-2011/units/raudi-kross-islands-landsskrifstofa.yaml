name:
  is: Rauði kross Íslands – landsskrifstofa
  en: Icelandic Red Cross, national office
section: 8.29
takes_up: [sst]

duties:
  officer-to-sst:
    is: Fara í SST
    en: Go to SST
    who: [on-call-officer]
  committee:
    is: Koma saman í stjórnstöð skrifstofunnar
    en: Assemble in the office's control room
    who: [emergency-committee]
  activate-plan:
    is: Setja neyðaráætlun skrifstofunnar í gang
    en: Activate the office's emergency plan
    each_level: yes
    who: [emergency-committee]

lists:
  - levels: [alert]
    do: [officer-to-sst]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [officer-to-sst, committee, activate-plan]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    do: [officer-to-sst, committee, activate-plan]
