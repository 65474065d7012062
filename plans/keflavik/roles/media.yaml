name:
  is: Samskipti við fjölmiðla
  en: Media relations
section: 5.9
led_by:
  is: Lögreglustjóri eða AST; SST getur aðstoðað í fyrstu
  en: The police chief or AST; SST can help at first
staffed_by:
  is: AST, flugrekandi, fjölmiðlafulltrúi Isavia, SST og LHG ef JRCC er virkjuð
  en: AST, the airline, Isavia's press officer, SST, and LHG if JRCC is active

duties:
  consult:
    is: Hafa samráð um fjölmiðlamál milli AST, flugrekanda, Isavia, SST og eftir atvikum LHG
    en: Consult on media matters between AST, the airline, Isavia, SST and, if involved, LHG
    each_level: yes
  first-release:
    is: Gefa út fyrstu fréttatilkynningu sem fyrst, í samráði við aðgerðastjóra
    en: Issue a first press release as soon as possible, in consultation with the district commander
  more-releases:
    is: Fylgja henni eftir með reglulegum tilkynningum eins og þarf
    en: Follow up with regular releases as needed
    each_level: yes
  contact:
    is: Velja einn fjölmiðlatengilið
    en: Name one media contact
  times:
    is: Festa tíma fyrir stöðufréttir
    en: Fix times for situation updates
  venue:
    is: Velja stað fyrir blaðamannafundi
    en: Choose a place for press conferences
  access:
    is: Fá ákvörðun lögreglustjóra um aðgang að vettvangi meðan björgun stendur
    en: Get the police chief's decision on access to the scene during the rescue
  escort:
    is: Láta starfsmann Isavia fylgja fjölmiðlafólki um flugvallarsvæðið
    en: Have an Isavia employee escort the media on airport grounds
    if_applicable: yes
  no-disruption:
    is: Gæta þess að fjölmiðlar tefji ekki aðgerðir og sýni öllum nærgætni
    en: See that the media do not hinder the work and treat everyone with consideration
  fate:
    is: Segja ekkert um afdrif þolenda án samþykkis lögreglustjóra og, eftir atvikum, flugrekanda og SST
    en: Say nothing on casualties' fate without the consent of the police chief and, as relevant, the airline and SST

lists:
  - do: [contact, consult, fate, first-release, times, venue, access, escort, no-disruption, more-releases]
