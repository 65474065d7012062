name:
  is: Svæðisstjórn, svæði 2
  en: Rescue team area command, area 2
section: 8.21
talk_groups:
  - levels: [uncertainty]
    use: Upplýsingahópur
  - levels: [alert, emergency, emergency-sea]
    use: útkall svæði 2
  - levels: [alert, emergency, emergency-sea]
    use: Av_4
    condition:
      is: í samskiptum við MÓT
      en: with MÓT
takes_up: [ast, vst, mot, waiting-areas]

duties:
  monitor:
    is: Vakta upplýsingahópinn á TETRA
    en: Follow the TETRA information group
  reps-ready:
    is: Hafa 2 fulltrúa til taks, fyrir AST og VST
    en: Have 2 representatives ready, for AST and VST
  three-reps:
    is: Senda 3 fulltrúa til starfa
    en: Send 3 representatives to their posts
    steps:
      rep-ast:
        is: Einn í AST
        en: One to AST
      rep-vst:
        is: Einn í VST
        en: One to VST
      rep-transport:
        is: Einn flutningastjóra til aðstoðar
        en: One to help the transport chief
  to-mot:
    is: Mæta strax á MÓT
    en: Go to MÓT at once
    who: [other-members]
  log-teams:
    is: Halda skrá um fólk, tæki og búnað sveitanna á svæði 2
    en: Log the people, vehicles and equipment of the area 2 teams
  form-groups:
    is: Skipta liðinu í starfshópa og velja hópstjóra
    en: Split the teams into working groups and pick leaders
  assign:
    is: Fela sveitunum verkefni
    en: Give the teams their tasks
    each_level: yes
  radio-teams:
    is: Nota „útkall svæði 2“ í samskiptum við sveitir í landi; VHF-endurvarpi á rás 9 til vara
    en: Use “útkall svæði 2” with teams on land; fall back on VHF repeater channel 9
    conflict:
      is: Í §8.24 og §8.25 eru sveitir á svæði 2 á Av_4 en í §8.21 og §8.22 á „útkall svæði 2“.
      en: §8.24 and §8.25 put the area 2 teams on Av_4; §8.21 and §8.22 put them on “útkall svæði 2”.
  radio-mot:
    is: Nota Av_4 í samskiptum við MÓT
    en: Use Av_4 with MÓT

lists:
  - levels: [uncertainty, alert]
    scopes: [green]
    note:
      is: Á grænu fær svæðisstjórn boð.
      en: At green, area command is notified.
  - levels: [uncertainty]
    scopes: [yellow]
    note:
      is: Á gulu fá svæðisstjórn og formenn boð.
      en: At yellow, area command and team chairs are notified.
  - levels: [uncertainty]
    scopes: [red]
    note:
      is: Boð berast svæðisstjórn, formönnum og sveitum.
      en: Area command, team chairs and teams are notified.
    conflict:
      is: Hér fá sveitirnar boð á rauðu óvissustigi en §4.1 boðar þær ekki.
      en: This page has the teams notified at red Uncertainty, but §4.1 does not call them.
  - levels: [emergency]
    scopes: [green]
    note:
      is: Á grænu fær svæðisstjórn boð.
      en: At green, area command is notified.
    conflict:
      is: Hér fá sveitirnar sjálfar ekki boð við þetta umfang en 4. kafli boðar björgunarsveitir á svæði 2.
      en: This page does not have the teams themselves notified at this scope, but chapter 4 calls the area 2 rescue teams.
  - levels: [alert, emergency]
    scopes: [yellow]
    note:
      is: Á gulu fá svæðisstjórn og formenn boð.
      en: At yellow, area command and team chairs are notified.
    conflict:
      is: Hér fá sveitirnar sjálfar ekki boð við þetta umfang en 4. kafli boðar björgunarsveitir á svæði 2.
      en: This page does not have the teams themselves notified at this scope, but chapter 4 calls the area 2 rescue teams.
  - levels: [alert, emergency]
    scopes: [red]
    note:
      is: Boð berast svæðisstjórn, formönnum og sveitum.
      en: Area command, team chairs and teams are notified.
  - levels: [uncertainty]
    do: [monitor, reps-ready]
  - levels: [alert]
    do: [three-reps, to-mot, radio-teams, radio-mot, log-teams, form-groups]
  - levels: [alert]
    do: [assign]
    uncertain:
      is: Textinn lætur svæðisstjórn 2 ráðgast við sjálfa sig um verkefni sveitanna. Líklega er átt við svæði 1.
      en: The text has area 2 command consult itself about the teams' tasks. Area 1 is probably meant.
  - levels: [emergency, emergency-sea]
    do: [three-reps, to-mot, radio-teams, radio-mot, log-teams, form-groups, assign]
    note:
      is: Fulltrúarnir fara án tafar. Svæðisstjórn 1 fylgir sínum björgum og er til ráðgjafar og aðstoðar.
      en: The representatives go without delay. Area 1 command comes with its resources to advise and help.
