name:
  is: Landspítali (LSH)
  en: Landspítali, the national hospital (LSH)
section: 8.19

duties:
  response-level:
    is: Setja spítalann á viðbragðsstig eftir hópslysaáætlun hans
    en: Put the hospital on the response level of its mass-casualty plan
    each_level: yes
  team-ready:
    is: Búa greiningarsveit undir ferð til Akureyrar ef þarf, í samráði við SST
    en: Prepare the medical team to leave for Akureyri if needed, in consultation with SST
    if_applicable: yes

lists:
  - levels: [emergency, emergency-sea]
    note:
      is: Boðin um neyðarstig koma frá 112.
      en: Notice of the Emergency comes from 112.
    do: [response-level, team-ready]
