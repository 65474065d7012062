name:
  is: Ytri biðsvæði (YBF, YBH, YBTB)
  en: Outer waiting areas (YBF, YBH, YBTB)
section: 6.3
talk_group: Blár 1-0
led_by:
  is: Lögreglumaður af höfuðborgarsvæðinu, á ábyrgð starfsstöðvar FMR í SST
  en: A capital area police officer, answering to the FMR desk in SST
staffed_by:
  is: Lögreglan á höfuðborgarsvæðinu og svæðisstjórn 1
  en: Capital area police and area 1 regional command
land:
  is: Hjá álverinu í Straumsvík, nema AST velji annað
  en: At the Straumsvík smelter, unless AST chooses elsewhere

duties:
  organise:
    is: Skipuleggja svæðið og skipta verkum eins og FMR segir til um
    en: Organise the area and assign tasks as FMR directs
    who: [police]
  log-teams:
    is: Tilnefna mann sem hjálpar lögreglu að skrá og upplýsa björgunarsveitir
    en: Give the police an assistant to log and brief the rescue teams
    who: [area-1-command]
  supervise:
    is: Halda utan um hjálparlið sem bíður
    en: Look after the responders who are waiting
    who: [police, rescue-teams]
  log-vehicles:
    is: Skrá farartæki og hve marga þau taka
    en: Log vehicles and their capacity
    who: [police, rescue-teams]
  deploy:
    is: Senda hjálparlið í verk þegar AST biður
    en: Send responders to tasks when AST asks
    who: [police, rescue-teams]
  send-equipment:
    is: Senda tæki og búnað þegar AST biður
    en: Send equipment when AST asks
    who: [police, rescue-teams]

lists:
  - do: [organise, log-teams, log-vehicles, supervise, deploy, send-equipment]
