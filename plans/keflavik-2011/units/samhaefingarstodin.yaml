name:
  is: Samhæfingarstöðin
  en: National coordination centre
section: 8.6
talk_group: Av_uppk_1
talk_groups:
  - use: KEF-Crash
    condition:
      is: í samskiptum við turninn, AST, JRCC og OAC
      en: with the tower, AST, JRCC and OAC
  - levels: [alert, emergency, emergency-sea]
    use: Av-Þjón_1
    condition:
      is: í samskiptum við bjargir á ytra biðsvæði
      en: with resources at the outer waiting area
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: fyrst um sinn vegna aðgerða á sjó
      en: at first, for the operation at sea
takes_up: [sst, media, outer-waiting-areas]

duties:
  monitor:
    is: Vakta stöðuna og vera viðbúin að virkja SST
    en: Watch developments, ready to activate SST
  standby:
    is: Hafa SST í viðbragðsstöðu, tilbúna til virkjunar
    en: Put SST on standby, ready for activation
  call-crew:
    is: Kalla út áhöfn og starfsfólk eftir boðunarlistanum
    en: Call in the crew and staff on the call-out list
    each_level: yes
  radio-ast:
    is: Ná sambandi við AST á Av_uppk_1
    en: Reach AST on Av_uppk_1
  group-one:
    is: Manna SST með hópi 1
    en: Staff SST with group 1
  activate:
    is: Virkja SST
    en: Activate SST
  channel-16:
    is: Nota VHF-skiparás 16 fyrst um sinn fyrir önnur samskipti á sjó
    en: Start other traffic about the sea operation on marine VHF channel 16

lists:
  - levels: [uncertainty]
    scopes: [yellow, red]
    do: [monitor]
    heading:
      is: Bakvakt AVD
      en: AVD duty officer
  - levels: [alert]
    scopes: [yellow, red]
    do: [standby, call-crew, radio-ast]
  - levels: [emergency, emergency-sea]
    scopes: [green]
    do: [group-one, monitor]
    uncertain:
      is: Liti vantar í fyrirsögnina. Fyrri hluti stigsins er talinn eiga við grænt umfang.
      en: The heading has no colours. The first block of the level is taken to be for green scope.
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [activate, call-crew, radio-ast]
    uncertain:
      is: Liti vantar í fyrirsögnina. Seinni hluti stigsins er talinn eiga við gult og rautt umfang.
      en: The heading has no colours. The second block of the level is taken to be for yellow and red scope.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [channel-16]
