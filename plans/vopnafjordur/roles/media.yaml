name:
  is: Samskipti við fjölmiðla
  en: Media relations
section: 5.9
led_by:
  is: Lögreglustjóri eða AST. SST getur aðstoðað í byrjun
  en: The police chief or AST. SST can help at first
staffed_by:
  is: Lögreglustjóri eða AST, flugrekandi, Isavia og SST
  en: The police chief or AST, the airline, Isavia and SST

duties:
  consult:
    is: Samræma svör lögreglustjóra eða AST, flugrekanda, Isavia og SST
    en: Coordinate what the police chief or AST, the airline, Isavia and SST say
    each_level: yes
  first-release:
    is: Gefa út fréttatilkynningu sem fyrst
    en: Issue a press release as soon as possible
  more-releases:
    is: Gefa út fleiri fréttatilkynningar með reglulegu millibili
    en: Issue further press releases at regular intervals
    if_applicable: yes
    each_level: yes
  contact:
    is: Velja einn tengilið fyrir fjölmiðla
    en: Name a single media contact
  times:
    is: Festa tíma fyrir fréttir af stöðunni
    en: Set fixed times for updates
  place:
    is: Velja stað þar sem fjölmiðlafólk fær upplýsingar
    en: Choose a place where the media can be briefed
    if_applicable: yes

lists:
  - do: [consult, first-release, contact, times, place, more-releases]
  - heading:
      is: Afdrif þolenda
      en: The fate of casualties
    note:
      is: Lögreglustjóri ber ábyrgð á þessum upplýsingum. Fjölmiðlar fá þær aðeins með samþykki hans, flugrekanda og SST, eftir því sem á við.
      en: This information is the police chief's responsibility. The media get it only with the consent of the police chief, the airline and SST, as applicable.
  - heading:
      is: Aðgangur að vettvangi
      en: Access to the scene
    note:
      is: Lögreglustjóri ræður aðgangi meðan björgun stendur, þá RNSA. Síðan ræður flugvallarstjóri innan vallar en lögregla utan hans.
      en: The police chief decides on access during the rescue, then RNSA. After that the airport manager decides inside the airport and the police outside it.
