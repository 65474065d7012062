name:
  is: Aðhlynningarstjóri
  en: Medical care chief
section: 5.6
talk_group: Blár 2-2
talk_groups:
  - use: VST-2
    condition:
      is: við VST
      en: with VST
  - use: Blár 2-0
    condition:
      is: á leið á MÓT, þar til annað er sagt
      en: on the way to MÓT, until told otherwise
  - use: Blár 2-5
    condition:
      is: við AST, SST og sjúkrahús um sjúkraflutninga
      en: with AST, SST and the hospitals on casualty transport
led_by:
  is: Björgunarsveitin Suðurnes skipar í starfið
  en: Appointed by the Suðurnes rescue team
land:
  is: Við SSS
  en: At SSS

duties:
  orders:
    is: Fá fyrirmæli hjá VST á VST-2 og halda sambandi við stjórnanda framkvæmda
    en: Get orders from VST on VST-2 and keep in touch with its operations lead
    each_level: yes
  resources:
    is: Kanna hvaða fólk og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming and whether they are enough
    each_level: yes
  deputies:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint deputies and share out tasks
  prepare-sss:
    is: Gera SSS klárt til að taka við þolendum
    en: Get SSS ready to receive casualties
  lead:
    is: Stýra starfi á SSS og söfnunarsvæði óslasaðra
    en: Direct the work at SSS and the collection area for the uninjured
  assessment-area:
    is: Koma upp áverkamati við inngang SSS
    en: Set up injury assessment in front of SSS
  registration:
    is: Manna skráningu í áverkamati
    en: Assign people to registration at injury assessment
  radio-site:
    is: Koma á sambandi við SLY og greiningarsveit
    en: Establish radio contact with SLY and the medical team
  radio-health:
    is: Koma á sambandi við fulltrúa heilbrigðisþjónustu í AST og SST, á Blár 2-5
    en: Establish contact with the health members of AST and SST, on Blár 2-5
  destinations:
    is: Ákveða áfangastað hvers sjúklings í samráði við SST og AST
    en: Decide each patient's destination in consultation with SST and AST
    section: 5.11
  airlift-condition:
    is: Skiptast á upplýsingum við AST og SST um líðan sjúklinga í loftbrú
    en: Exchange news with AST and SST on the condition of airlifted patients
    if_applicable: yes
    section: 5.11
    each_level: yes
  prioritise:
    is: Raða slösuðum í forgang til flutnings á sjúkrahús
    en: Set the order in which the injured go to hospital
    section: 6.5

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [prepare-sss, orders, resources, deputies]
  - heading:
      is: Önnur verk
      en: Other tasks
    do:
      - assessment-area
      - registration
      - radio-site
      - radio-health
      - lead
      - prioritise
      - destinations
      - airlift-condition
