name:
  is: Landspítali í Fossvogi, slysa- og bráðamóttaka (LSH)
  en: Landspítali, Fossvogur, emergency department (LSH)
section: 8.22

duties:
  response-level:
    is: Setja spítalann á viðbragðsstig eftir hópslysaáætlun LSH
    en: Put the hospital on response level under the LSH mass casualty plan
    each_level: yes
  ready-team:
    is: Búa greiningarsveit til farar til Egilsstaða
    en: Get the medical team ready to leave for Egilsstaðir
    uncertain:
      is: Sveitin býst til farar til Egilsstaða, og ekki segir hvernig hún kemst á Vopnafjörð. Textanum er fylgt.
      en: The team prepares to leave for Egilsstaðir, and nothing says how it reaches Vopnafjörður. The text is followed.

lists:
  - levels: [emergency, emergency-sea]
    note:
      is: Boðin um neyðarstig koma frá 112.
      en: Notice of the Emergency comes from 112.
    do: [response-level, ready-team]
