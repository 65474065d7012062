name:
  is: Samhæfingarstöðin (SST)
  en: National coordination centre (SST)
section: 8.1.6
talk_group: SST-Blár
talk_groups:
  - levels: [uncertainty, alert]
    scopes: [yellow, red]
    use: KEF-Crash
    condition:
      is: við flugturn, JRCC og OACC
      en: with the tower, JRCC and OACC
  - levels: [emergency, emergency-sea]
    use: KEF-Crash
    condition:
      is: við flugturn, JRCC og OACC
      en: with the tower, JRCC and OACC
  - levels: [alert, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: við biðsvæðið í Straumsvík
      en: with the Straumsvík waiting area
  - levels: [emergency]
    use: Blár 1-0
    condition:
      is: við biðsvæðið í Straumsvík
      en: with the Straumsvík waiting area
  - levels: [emergency-sea]
    use: VHF 16
    condition:
      is: vegna aðgerða á sjó, í fyrstu
      en: for the sea operation, at first
takes_up: [sst, media]

duties:
  monitor:
    is: Fylgjast með og vera viðbúin að virkja SST
    en: Follow events and be ready to activate SST
    who: [avd-duty-officer]
  standby:
    is: Setja SST í viðbragðsstöðu
    en: Put SST on standby
  activate:
    is: Virkja SST
    en: Activate SST
  call-standby-staff:
    is: Kalla út starfsfólk og áhöfn eftir boðunarlista
    en: Call in staff and crew from the call-out list
    each_level: yes
  call-crew:
    is: Kalla út áhöfn eftir boðunarlista
    en: Call in the crew from the call-out list
    each_level: yes
  radio-ast:
    is: Ná sambandi við AST á SST-Blár
    en: Make contact with AST on SST-Blár
  radio-straumsvik:
    is: Ná sambandi við biðsvæðið í Straumsvík á Blár 1-0
    en: Make contact with the Straumsvík waiting area on Blár 1-0
  channel-16:
    is: Nota VHF rás 16 í fyrstu fyrir önnur fjarskipti vegna aðgerða á sjó
    en: Use VHF channel 16 at first for other radio traffic about the sea operation

lists:
  - levels: [uncertainty]
    scopes: [yellow, red]
    do: [monitor, standby, call-standby-staff, radio-ast]
    uncertain:
      is: "Fyrirsagnirnar vantar og stigið er ráðið af röðinni. Viðbragðsstaða og útkall gætu átt aðeins við rautt: §4.1 boðar bara bakvakt og útgáfan frá 2011 hefur þessi verk á hættustigi."
      en: "The headings are missing and the level is inferred from the order. Standby and call-in may be for red only: §4.1 calls just the duty officer, and the 2011 edition has these duties at Alert."
  - levels: [alert]
    scopes: [green]
    note:
      is: SST hefur ekkert hlutverk við þetta umfang.
      en: SST has no role at this scope.
    uncertain:
      is: Textinn endurtekur „óvissustig grænt“ þar sem grænt hættustig ætti að standa. Hann er lesinn sem hættustig, eins og í §4.2.1 og útgáfunni frá 2011.
      en: The text repeats “Uncertainty green” where green Alert should stand. It is read as Alert, in line with §4.2.1 and the 2011 edition.
  - levels: [alert]
    scopes: [yellow, red]
    do: [activate, call-crew, radio-ast, radio-straumsvik]
  - levels: [emergency]
    scopes: [green]
    do: [activate, call-crew, radio-ast, radio-straumsvik]
    uncertain:
      is: Þrír samhljóða listar eru án fyrirsagna. Annar þeirra er talinn eiga við grænt neyðarstig, þótt §4.3.1 boði aðeins hóp 1 og útgáfan frá 2011 láti hann bara fylgjast með.
      en: Three identical lists have no headings. The second is taken as green Emergency, although §4.3.1 calls only group 1, which in the 2011 edition just follows events.
  - levels: [emergency]
    scopes: [yellow, red]
    do: [activate, call-crew, radio-ast, radio-straumsvik]
  - levels: [emergency-sea]
    scopes: [green]
    do: [monitor, standby, call-standby-staff, radio-ast]
    uncertain:
      is: Litina vantar í báðar fyrirsagnirnar um slys á sjó. Fyrri listinn er talinn eiga við grænt og sá síðari við gult og rautt.
      en: Both headings for a crash at sea have lost their colours. The first list is taken as green, and the second as yellow and red.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [activate, call-crew, radio-ast, radio-straumsvik, channel-16]
