name:
  is: Slökkvilið Akureyrar
  en: Akureyri fire brigade
section: 8.26

duties:
  check-aircraft:
    is: Athuga hvort sjúkraflugvélar eru tiltækar
    en: Check whether air ambulances are available
  standby:
    is: Bíða í viðbragðsstöðu
    en: Stand by
  aircraft:
    is: Senda eina eða fleiri flugvélar á slysstað í samráði við SST
    en: Send one or more aircraft to the crash site in consultation with SST

lists:
  - levels: [alert]
    do: [check-aircraft, standby]
  - levels: [emergency, emergency-sea]
    do: [aircraft]
