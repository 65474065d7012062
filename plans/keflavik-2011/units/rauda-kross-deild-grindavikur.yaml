name:
  is: Rauðakrossdeild Grindavíkur
  en: Grindavík Red Cross branch
section: 8.27
takes_up: [ssa, sss]

duties:
  to-base:
    is: Safnast saman í húsi deildarinnar, Hafnargötu 13
    en: Gather at the branch's base, Hafnargata 13
  review:
    is: Fara yfir neyðarvarnaáætlunina og skipta með sér verkum
    en: Go over the emergency plan and share out the tasks
  to-mot:
    is: Fara strax á MÓT
    en: Go to MÓT at once
  report-mot:
    is: Tilkynna sig hjá flutningastjóra á Av_4
    en: Report in to the transport chief on Av_4
    section: 9

lists:
  - levels: [alert]
    scopes: [yellow, red]
    do: [to-base, review]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-mot, report-mot]
  - levels: [emergency-sea]
    do: [to-mot, report-mot]
