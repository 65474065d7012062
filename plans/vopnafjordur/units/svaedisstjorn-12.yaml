name:
  is: Svæðisstjórn björgunarsveita á svæði 12
  en: Rescue teams' regional command, area 12
section: 8.19

duties:
  ready:
    is: Vera viðbúin að senda bjargir í samráði við SST
    en: Be ready to send resources in consultation with SST

lists:
  - levels: [alert, emergency, emergency-sea]
    note:
      is: Þegar boð hafa borist.
      en: On receiving the call-out.
    do: [ready]
