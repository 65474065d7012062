name:
  is: Ytri biðsvæði (YBF, YBH, YBTB)
  en: Outer waiting areas (YBF, YBH, YBTB)
section: 6.3
talk_group: Av-Þjón_1
talk_groups:
  - use: útkall svæði 1
    condition:
      is: í samskiptum við björgunarsveitir af svæði 1
      en: with the area 1 rescue teams
led_by:
  is: Lögreglumaður af höfuðborgarsvæðinu, á ábyrgð FMR í SST
  en: A capital area police officer, answering to FMR in SST
staffed_by:
  is: Lögregla höfuðborgarsvæðisins og svæðisstjórn 1
  en: Capital area police and area 1 command
land:
  is: Hjá álverinu í Straumsvík, nema AST velji annað
  en: By the Straumsvík smelter, unless AST chooses another place
conflict:
  is: Í §6.3 eru svæðin ætluð hættustigi og AST sendir bjargir þaðan. Í 8. kafla eru þau líka notuð á neyðarstigi og í §9.1 stjórnar SST björgunum.
  en: §6.3 has these areas for Alert, with AST sending resources on. Chapter 8 also uses them at Emergency, and §9.1 puts the resources under SST.

duties:
  assign:
    is: Skipta verkum eins og FMR segir til um
    en: Share out tasks as FMR directs
    who: [capital-police]
  log-vehicles:
    is: Skrá farartæki og hve mikið þau geta flutt
    en: Log vehicles and what they can carry
    who: [capital-police, rescue-teams]
  log-teams:
    is: Hjálpa lögreglu að skrá björgunarsveitir og upplýsa þær
    en: Help the police log and brief the rescue teams
    each_level: yes
    who: [area-1-command]
  oversee:
    is: Halda utan um liðið sem bíður
    en: Look after the waiting responders
    who: [capital-police, rescue-teams]
  dispatch-people:
    is: Senda lið í verkefni þegar AST biður um
    en: Send responders to tasks when AST asks
    who: [capital-police, rescue-teams]
  dispatch-equipment:
    is: Afgreiða búnað og tæki þegar AST biður um
    en: Send out equipment when AST asks
    who: [capital-police, rescue-teams]
