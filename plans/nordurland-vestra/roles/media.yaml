name:
  is: Upplýsingagjöf og fjölmiðlar
  en: Information and media
section: 5.8
led_by:
  is: Oftast lögreglustjóri (AST), sem skipar fjölmiðlafulltrúa. LHG ef aðgerðin er á hafi
  en: Usually the police chief (AST), who appoints a media officer. LHG for an operation at sea

duties:
  media-contact:
    is: Velja einn tengilið fjölmiðla, sé hann ekki þegar til staðar
    en: Name one media contact, unless there already is one
    section: 5.8.2
  align:
    is: Samræma upplýsingar með SST, lögreglu, RKÍ, Landsbjörg og öðrum sem bera ábyrgð
    en: Align information with SST, the police, RKÍ, Landsbjörg and others responsible
    each_level: yes
    section: 5.8
  first-release:
    is: Gefa strax út fréttatilkynningu
    en: Issue a press release at the outset
    section: 5.8.2
    steps:
      release-contact:
        is: Hafa með nafn og síma tengiliðar
        en: Include the contact's name and phone number
      release-web:
        is: Birta á vef
        en: Publish on the web
      release-send:
        is: Senda fjölmiðlum
        en: Send to the media
  updates:
    is: Gefa reglulega út nýjar tilkynningar eftir þörfum
    en: Issue regular updates as needed
    each_level: yes
    section: 5.8.2
  languages:
    is: Meta hvort þarf fleiri tungumál en íslensku
    en: Decide whether languages besides Icelandic are needed
    section: 5.8.2
  information-point:
    is: Koma upp upplýsingastað fyrir fjölmiðla
    en: Set up an information point for the media
    section: 5.8.2
    if_applicable: yes
  safe-place:
    is: Beina fjölmiðlafólki á öruggan biðstað
    en: Direct reporters to a safe place to wait
    section: 5.8.2
  access:
    is: Fá ákvörðun lögreglustjóra eða AST um aðgang að vettvangi
    en: Get the decision of the police chief or AST on access to the scene
    section: 5.8.4
  escort:
    is: Fá ákvörðun lögreglustjóra um fylgd
    en: Get the police chief's decision on an escort
    section: 5.8.4
    if_applicable: yes
  family-contact:
    is: Velja einn tengilið þolenda og aðstandenda, sé hann ekki þegar til staðar
    en: Name one contact for casualties and relatives, unless there already is one
    section: 5.8.3
  embassy-contact:
    is: Velja tengilið sendiráða og ræðismanna, sem má vera sá sami
    en: Name a contact for embassies and consuls, who may be the same person
    section: 5.8.3
    if_applicable: yes
  family-channel:
    is: Opna sem fyrst upplýsingaleið til þolenda og aðstandenda
    en: Open an information channel to casualties and relatives as soon as possible
    section: 5.8.3
  consent:
    is: Fá samþykki áður en fjölmiðlum er sagt frá afdrifum þolenda, hjá þeim sem við á
    en: Get consent, from those it applies to, before telling the media the fate of casualties
    section: 5.8.5
    steps:
      consent-relatives:
        is: Aðstandendur
        en: Relatives
      consent-police:
        is: Lögreglustjóri
        en: The police chief
      consent-sst:
        is: SST
        en: SST
      consent-lhg:
        is: LHG
        en: LHG
        if_applicable: yes
      consent-operator:
        is: Flugrekandi eða útgerð
        en: The aircraft or ship operator
        if_applicable: yes

lists:
  - note:
      is: Fjölmiðlar fá aldrei nöfn þeirra sem lentu í atvikinu, áhafnarlista eða farþegalista. Aðeins er greint frá staðreyndum, án skoðana eða getgátna um orsakir.
      en: Never give the media the names of those involved, crew lists or passenger lists. Give facts only, with no opinions or guesses about causes.
  - heading:
      is: Fjölmiðlar
      en: The media
    do: [media-contact, align, languages, first-release, information-point, safe-place, updates]
  - heading:
      is: Aðgangur að vettvangi
      en: Access to the scene
    note:
      is: Fjölmiðlar mega ekki trufla störf, eiga að sýna nærgætni og hlíta öryggisreglum lögreglustjóra.
      en: The media must not hinder the work, must show consideration and must obey the police chief's safety rules.
    do: [access, escort]
  - heading:
      is: Þolendur og aðstandendur
      en: Casualties and relatives
    note:
      is: Lögreglustjóri ber ábyrgð á upplýsingum um afdrif þolenda.
      en: The police chief is responsible for information on the fate of casualties.
    do: [family-contact, embassy-contact, family-channel, consent]
