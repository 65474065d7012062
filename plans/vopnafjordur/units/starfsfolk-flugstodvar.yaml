name:
  is: Starfsfólk flugfélaga og í flugstöð
  en: Airline and terminal staff
section: 8.4

duties:
  vests:
    is: Fara í öryggisvesti
    en: Put on safety vests
  wait:
    is: Bíða átekta
    en: Wait for developments
  contact-tower:
    is: Vera í sambandi við turninn
    en: Be in contact with the tower
    each_level: yes
  clear-apron:
    is: Kalla alla inn af flughlaðinu
    en: Call everyone in from the apron
  lock-doors:
    is: Læsa dyrunum sem snúa að flughlaðinu
    en: Lock the doors to the apron
  calm:
    is: Sefa þá sem eru í uppnámi
    en: Calm anyone who is distressed
  monitor:
    is: Fylgjast með hvort afboðað verður eða hækkað í neyðarstig
    en: Watch for a stand-down or a rise to Emergency
  inform-others:
    is: Segja samstarfsfólki og öðrum frá stöðunni eftir því sem við á
    en: Keep colleagues and others informed as appropriate
    each_level: yes
  equipment:
    is: Koma björgunarbúnaði flugstöðvarinnar á slysstað, sjálf eða með hjálp viðstaddra
    en: Get the terminal's rescue equipment to the crash site, yourself or with help from those present
    if_applicable: yes
    steps:
      stretchers:
        is: Börur
        en: Stretchers
      blankets:
        is: Teppi
        en: Blankets
      mattresses:
        is: Dýnur
        en: Mattresses
      first-aid-kit:
        is: Sjúkrakassi
        en: First aid kit
  helpers:
    is: Fá röskt fólk í flugstöðinni til aðstoðar
    en: Enlist capable people in the terminal
    if_applicable: yes
    steps:
      trestles:
        is: Stilla upp búkkum og borðum
        en: Set up trestles and tables
      clear-hall:
        is: Taka stóla og annað lauslegt úr salnum
        en: Clear the hall of chairs and other obstacles
      keep-order:
        is: Halda reglu
        en: Keep order
      general-help:
        is: Aðstoða við það sem til fellur
        en: Help with whatever comes up
  help-tower:
    is: Aðstoða turninn eins og hægt er
    en: Help the tower as far as you can
  list-to-tower:
    is: Ná í réttan farþegalista og láta turninn fá hann
    en: Get the correct passenger list and give it to the tower
  fax-ast:
    is: Senda AST upplýsingarnar með faxi
    en: Fax the details to AST

lists:
  - levels: [uncertainty]
    do: [vests, contact-tower, wait]
  - levels: [alert]
    do: [vests, clear-apron, lock-doors, contact-tower, calm, inform-others, monitor]
  - levels: [emergency]
    do: [vests, clear-apron, lock-doors, calm, equipment, helpers, help-tower, list-to-tower, fax-ast]
  - levels: [emergency-sea]
    note:
      is: Salinn þarf aðeins að undirbúa ef SSS verður í flugstöðinni.
      en: The hall needs preparing only if SSS is to be in the terminal.
    do: [vests, clear-apron, lock-doors, calm, equipment, helpers, help-tower, list-to-tower, fax-ast]
