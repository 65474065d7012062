name:
  is: Sjúkrabíll á Dalvík
  en: Dalvík ambulance
section: 8.16
takes_up: [sly, sss]

duties:
  to-mot:
    is: Gefa sig fram á MÓT
    en: Report to MÓT
  radio-plan:
    is: Tilkynna sig á Blár 6-0 á leiðinni og fylgja fjarskiptaskipulaginu (9. kafli)
    en: Report in on Blár 6-0 on the way, and follow the radio plan (chapter 9)
  rescue:
    is: Hjálpa til við að bjarga þolendum og koma þeim frá SLY á SSS
    en: Help rescue casualties and move them from SLY to SSS
  onward-transport:
    is: Hjálpa til við að annast slasaða og koma þeim frá SSS á sjúkrahús eða í flug
    en: Help care for the injured and move them from SSS to hospital or an ambulance flight

lists:
  - levels: [emergency, emergency-sea]
    do: [radio-plan, to-mot, rescue, onward-transport]
