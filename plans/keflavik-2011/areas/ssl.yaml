name:
  is: Söfnunarsvæði látinna (SSL)
  en: Collection area for the dead (SSL)
section: 6.6
talk_group: Av_3
post: SSL
led_by:
  is: Gæslustjóri. Yfirmaður kennslanefndar stýrir starfinu innan svæðisins
  en: Security chief. The identification commission's leader directs the work inside
staffed_by:
  is: Kennslanefnd og lögreglan á Suðurnesjum
  en: The identification commission and Suðurnes police
land:
  is: Vöruafgreiðsla Airport Associates á Fálkavelli 7
  en: The Airport Associates cargo building, Fálkavöllur 7
sea:
  is: Vettvangsstjóri velur stað með gæslustjóra
  en: Chosen by the on-scene commander with the security chief
conflict:
  is: SSL er hjá Airport Associates samkvæmt §2.5, §6.6 og §8.35 en §8.30 nefnir húsnæði Vallarvina. Ekki kemur fram hvort það er sama húsið.
  en: §2.5, §6.6 and §8.35 put SSL at Airport Associates, but §8.30 names the Vallarvinir premises. The plan does not say whether that is the same building.

duties:
  set-up:
    is: Útbúa svæðið og gæta þess
    en: Set up and guard the area
    who: [police]
  doctors:
    is: Sjá læknum fyrir aðstöðu
    en: Give doctors a place to work
    who: [police]
  pronounce:
    is: Staðfesta andlát
    en: Pronounce death
    who: [hss-doctor]
  identify:
    is: Staðfesta hverjir hinir látnu eru
    en: Identify the dead
    who: [id-commission]
  records:
    is: Halda skrár og rita skýrslur
    en: Keep records and write reports
    who: [police, id-commission]
