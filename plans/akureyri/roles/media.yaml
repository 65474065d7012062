name:
  is: Samskipti við fjölmiðla
  en: Media relations
section: 5.9
led_by:
  is: Lögreglustjóri eða AST. SST getur aðstoðað í byrjun
  en: The police chief or AST. SST can help at first
staffed_by:
  is: AST, flugrekandi, fjölmiðlafulltrúi Isavia, SST, og LHG sé JRCC virk
  en: AST, the airline, Isavia's press officer, SST, and LHG if JRCC is active
land:
  is: Hjá AST
  en: At AST

duties:
  consult:
    is: Hafa samráð um fjölmiðla við flugrekanda, Isavia, SST og, sé JRCC virk, LHG
    en: Consult the airline, Isavia, SST and, if JRCC is active, LHG about the media
  first-release:
    is: Gefa út fréttatilkynningu sem fyrst
    en: Issue a press release as soon as possible
  contact-person:
    is: Velja einn tengilið fjölmiðla
    en: Name a single media contact
  fixed-times:
    is: Festa tíma fyrir nýjar upplýsingar
    en: Set fixed times for updates
  updates:
    is: Senda fleiri tilkynningar reglulega eftir þörfum
    en: Send further releases regularly as needed
    each_level: yes
  place:
    is: Finna fjölmiðlum stað til að fá upplýsingar, ef hægt er
    en: Find a place where the media can get information, if possible
    if_applicable: yes
  receive:
    is: Vísa fjölmiðlafólki til AST og taka þar á móti því
    en: Direct journalists to AST and receive them there
  isavia-press-officer:
    is: Fá upplýsingafulltrúa Isavia á staðinn til að sinna fjölmiðlum, ef hægt er
    en: Get Isavia's press officer there to handle the media, if possible
    if_applicable: yes
  access:
    is: Fá ákvörðun lögreglustjóra um aðgang að vettvangi
    en: Get the police chief's decision on access to the scene
  escort:
    is: Láta starfsmann Isavia fylgja fjölmiðlum um vallarsvæðið
    en: Have an Isavia employee escort the media on airport grounds
    if_applicable: yes
  consideration:
    is: Gæta þess að fjölmiðlar tefji ekki störf og sýni öllum tillitssemi
    en: See that the media do not hinder the work and treat everyone with care

lists:
  - note:
      is: Lögreglustjóri ber ábyrgð á upplýsingum um afdrif fólks. Fjölmiðlar fá þær aðeins með samþykki hans, flugrekanda og SST, eins og við á.
      en: The police chief is responsible for information on what has become of people. The media get it only with the consent of the police chief, the airline and SST, as applicable.
    do: [contact-person, consult, first-release, fixed-times, place, receive, isavia-press-officer, access, escort, consideration, updates]
