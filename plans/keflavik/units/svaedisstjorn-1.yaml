name:
  is: Svæðisstjórn björgunarsveita á svæði 1
  en: Rescue teams' regional command, area 1
section: 8.1.16
talk_groups:
  - levels: [alert]
    scopes: [red]
    use: Blár 1-0
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 1-0
    condition:
      is: á leið í Straumsvík eða á biðsvæðinu þar
      en: heading for Straumsvík or waiting there
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-4
    condition:
      is: við flutningastjóra á MÓT
      en: with the transport chief at MÓT
takes_up: [outer-waiting-areas]

duties:
  two-to-straumsvik:
    is: Láta tvo fara á stjórnstöðvarbíl á biðsvæðið hjá álverinu í Straumsvík og skrá björgunarlið með lögreglu
    en: Send two people in the command vehicle to the waiting area at the Straumsvík smelter to help the police log rescuers
  radio-sst:
    is: Ná sambandi við SST á Blár 1-0
    en: Make contact with SST on Blár 1-0
  two-to-mot:
    is: Láta tvo fara á stjórnstöðvarbíl á MÓT
    en: Send two people in the command vehicle to MÓT
  to-skogarhlid:
    is: Mæta strax í stjórnstöðina í Skógarhlíð
    en: Go at once to the command centre in Skógarhlíð
  log-resources:
    is: Skrá fólk, búnað og tæki sveitanna á svæði 1
    en: Log the people, equipment and vehicles of the area 1 teams
  assign:
    is: Úthluta verkum í samráði við AST höfuðborgarsvæðisins
    en: Assign tasks in consultation with the capital area AST
    each_level: yes
  four-to-mot:
    is: Senda fjóra aðgerðastjórnendur til aðstoðar á MÓT
    en: Send four incident managers to help at MÓT

lists:
  - levels: [alert]
    scopes: [red]
    do: [two-to-straumsvik, to-skogarhlid, radio-sst, log-resources, assign]
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    do: [two-to-mot, four-to-mot, to-skogarhlid, log-resources, assign]
