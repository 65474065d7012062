name:
  is: Fjölmiðlar
  en: Media
section: 5.9
staffed_by:
  is: Lögreglustjóri eða AST, flugrekandi, Isavia og SST; einnig LHG sé JRCC virkjuð
  en: The police chief or AST, the operator, Isavia and SST; also LHG if JRCC is active
land:
  is: Fundarherbergi Isavia á 3. hæð FLE, komumegin. Aðstandendur eru brottfararmegin
  en: Isavia's meeting room on floor 3 of FLE, arrivals side. Relatives are on the departures side

duties:
  consult:
    is: Samræma upplýsingagjöf lögreglustjóra, flugrekanda, Isavia og SST, og LHG ef við á
    en: Align what the police chief, operator, Isavia and SST say, and LHG if involved
    each_level: yes
  release:
    is: Gefa út fréttatilkynningu sem fyrst og fleiri reglulega eftir þörfum
    en: Issue a press release as soon as possible, then regularly as needed
    each_level: yes
  contact:
    is: Velja einn fjölmiðlatengilið
    en: Name a single media contact
  times:
    is: Tímasetja reglulegar stöðufréttir
    en: Fix times for updates
  place:
    is: Finna fjölmiðlum stað til að fá upplýsingar
    en: Find a place where the media can get information
    if_applicable: yes
  receive:
    is: Vísa fréttafólki til fulltrúa Isavia í fundarherberginu komumegin
    en: Send journalists to Isavia's representative in the arrivals-side meeting room
  access:
    is: Fá ákvörðun lögreglustjóra um aðgang að vettvangi; RNF ræður honum eftir björgun
    en: Get the police chief's decision on access to the scene; RNF decides after the rescue
  escort:
    is: Láta starfsmann Isavia fylgja fréttafólki um vallarsvæðið
    en: Have Isavia staff escort journalists within the airport
    if_applicable: yes
  no-disruption:
    is: Gæta þess að fjölmiðlar tefji ekki aðgerðir og sýni öllum nærgætni
    en: See that the media do not hinder the operation and treat everyone with care

lists:
  - levels: [uncertainty, alert, emergency, emergency-sea]
    do: [consult, release, contact, times, place, receive, access, escort, no-disruption]
    note:
      is: Lögreglustjóri ábyrgist upplýsingar um afdrif fólks. Fjölmiðlar fá þær aðeins með samþykki hans, flugrekanda og SST, eftir því sem á við.
      en: The police chief is responsible for information on the fate of casualties. The media get it only with the consent of the chief, the operator and SST, as applicable.
