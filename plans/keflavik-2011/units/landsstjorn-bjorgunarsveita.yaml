name:
  is: Landsstjórn björgunarsveita
  en: National command of the rescue teams
section: 8.22
talk_group: útkall svæði 2
talk_groups:
  - use: útkall svæði 1
    condition:
      is: í samskiptum við sveitir á svæði 1
      en: with the area 1 teams
takes_up: [sst]

duties:
  two-to-sst:
    is: Senda 2 fulltrúa í SST
    en: Send 2 representatives to SST
  contact-areas:
    is: Ná í svæðisstjórnir 1 og 2
    en: Reach area commands 1 and 2
    each_level: yes
  ready-resources:
    is: Vera viðbúin að sækja bjargir í önnur umdæmi
    en: Be ready to get resources from other districts
  get-resources:
    is: Hjálpa svæðisstjórnunum að fá bjargir úr öðrum umdæmum, ef þarf
    en: Help the area commands get resources from other districts, if needed
    if_applicable: yes
  radio:
    is: Halda sambandi við sveitirnar
    en: Keep radio contact with the teams
    steps:
      radio-area-2:
        is: 'Svæði 2: „útkall svæði 2“ eða VHF-endurvarpi á rás 9'
        en: 'Area 2: “útkall svæði 2” or VHF repeater channel 9'
      radio-area-1:
        is: 'Svæði 1: „útkall svæði 1“ eða VHF-endurvarpi á rás 1'
        en: 'Area 1: “útkall svæði 1” or VHF repeater channel 1'

lists:
  - levels: [alert]
    do: [two-to-sst, contact-areas, radio, ready-resources]
    uncertain:
      is: Liti vantar í fyrirsögnina og listinn er því sýndur við allt umfang. Í §4.2 er einingin aðeins boðuð á rauðu.
      en: The heading has no colours, so the list is shown at every scope. §4.2 calls the unit only at red.
  - levels: [emergency, emergency-sea]
    do: [two-to-sst, contact-areas, radio, get-resources]
    note:
      is: Fulltrúarnir fara án tafar.
      en: The representatives go without delay.
    uncertain:
      is: Liti vantar í fyrirsögnina og listinn er því sýndur við allt umfang. Í 4. kafla er einingin aðeins boðuð á gulu og rauðu.
      en: The heading has no colours, so the list is shown at every scope. Chapter 4 calls the unit only at yellow and red.
