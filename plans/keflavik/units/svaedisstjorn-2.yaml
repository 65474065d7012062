name:
  is: Svæðisstjórn björgunarsveita á svæði 2
  en: Rescue teams' regional command, area 2
section: 8.1.17
talk_groups:
  - levels: [alert]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
  - levels: [emergency, emergency-sea]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
takes_up: [ast, vst, mot, waiting-areas]

duties:
  monitor:
    is: Fylgjast með á Blár 2-0
    en: Follow events on Blár 2-0
  ready-two:
    is: Hafa tvo fulltrúa tilbúna að fara í AST og VST
    en: Have two representatives ready to go to AST and VST
  send-representatives:
    is: Senda 2–5 fulltrúa af stað
    en: Send out 2–5 representatives
    steps:
      to-ast:
        is: Í AST
        en: To AST
      to-vst:
        is: Í VST
        en: To VST
      to-transport-chief:
        is: Einn til að aðstoða flutningastjóra
        en: One to assist the transport chief
  rest-to-mot:
    is: Senda aðra úr svæðisstjórn strax á MÓT
    en: Send the rest of the regional command to MÓT at once
  log-resources:
    is: Skrá fólk, búnað og tæki með flutningastjóra
    en: Log people, equipment and vehicles with the transport chief
  form-groups:
    is: Skipta liði í hópa og velja hópstjóra
    en: Form working groups and appoint their leaders
  assign:
    is: Úthluta sveitum verkum með flutningastjóra
    en: Assign the teams their tasks with the transport chief
    each_level: yes

lists:
  - levels: [uncertainty]
    do: [monitor, ready-two]
  - levels: [alert]
    scopes: [green]
    do: [monitor, ready-two]
  - levels: [alert]
    scopes: [yellow, red]
    do: [send-representatives, rest-to-mot, log-resources, form-groups, assign]
  - levels: [emergency, emergency-sea]
    do: [send-representatives, rest-to-mot, log-resources, form-groups, assign]
    note:
      is: Fulltrúarnir fara án tafar.
      en: The representatives leave without delay.
  - levels: [emergency-sea]
    note:
      is: Svæðisstjórn 1 fylgir björgum sínum og er til aðstoðar og ráðgjafar.
      en: The area 1 regional command comes with its resources to assist and advise.
