name:
  is: Svæðisstjórn, svæði 1
  en: Rescue team area command, area 1
section: 8.20
talk_group: Av-Þjón_1
talk_groups:
  - levels: [alert, emergency, emergency-sea]
    use: útkall svæði 1
    condition:
      is: í samskiptum við sveitir á svæði 1
      en: with the area 1 teams
  - levels: [alert, emergency]
    use: útkall svæði 2
    condition:
      is: í samskiptum við svæðisstjórn 2
      en: with area 2 command
takes_up: [outer-waiting-areas]

duties:
  two-to-straumsvik:
    is: Láta tvo fara á stjórnstöðvarbíl á biðsvæðið í Straumsvík og skrá björgunarlið með lögreglu
    en: Have two members take the command vehicle to the Straumsvík waiting area and log rescuers with the police
  radio-service:
    is: Vera í sambandi við SST á Av-Þjón_1
    en: Keep contact with SST on Av-Þjón_1
  to-base:
    is: Mæta í eigin stjórnstöð
    en: Go to your control room
    who: [other-members]
  to-skogarhlid:
    is: Mæta strax í stjórnstöðina í Skógarhlíð
    en: Go to the Skógarhlíð control room at once
  log-teams:
    is: Halda skrá um fólk, tæki og búnað sveitanna á svæði 1
    en: Log the people, vehicles and equipment of the area 1 teams
  form-groups:
    is: Skipta liðinu í starfshópa og velja hópstjóra
    en: Split the teams into working groups and pick leaders
  assign:
    is: Fela sveitunum verkefni í samráði við svæðisstjórn 2
    en: Give the teams their tasks, in consultation with area 2 command
    each_level: yes
  radio-command-2:
    is: Nota talhópinn „útkall svæði 2“ í samskiptum við svæðisstjórn 2
    en: Use talk group “útkall svæði 2” with area 2 command
  radio-teams:
    is: Nota „útkall svæði 1“ í samskiptum við sveitir á ytra biðsvæði; VHF-endurvarpi á rás 1 til vara
    en: Use “útkall svæði 1” with teams at the outer waiting area; fall back on VHF repeater channel 1
    conflict:
      is: Í §9.1 eru bjargir á ytra biðsvæði á Av-Þjón_1 en í §8.20 og §8.23 eru björgunarsveitir þar á „útkall svæði 1“.
      en: §9.1 puts resources at the outer waiting area on Av-Þjón_1; §8.20 and §8.23 put rescue teams there on “útkall svæði 1”.
  join-area-2:
    is: Fylgja björgum af svæði 1 og vera svæðisstjórn 2 til aðstoðar og samráðs
    en: Go with the area 1 resources, to help and advise area 2 command
    section: 8.21

lists:
  - levels: [alert]
    scopes: [red]
    do: [two-to-straumsvik, to-base, radio-service, radio-command-2, radio-teams, log-teams, form-groups, assign]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [two-to-straumsvik, to-skogarhlid, radio-service, radio-command-2, radio-teams, log-teams, form-groups, assign, join-area-2]
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [two-to-straumsvik, to-skogarhlid, radio-service, log-teams, form-groups, assign, join-area-2]
