name:
  is: Söfnunarsvæði látinna (SSL)
  en: Collection area for the dead (SSL)
section: 6.5
talk_groups:
  - use: Blár 5-3
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
post: SSL
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögregla, læknir og kennslanefnd ríkislögreglustjóra
  en: The police, a doctor and the national identification commission
land:
  is: Aðgerðastjóri velur stað í samráði við vettvangsstjóra, nema atvikaáætlun tiltaki hann
  en: The district commander chooses the site in consultation with the on-scene commander, unless the incident plan sets it
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-3 er talhópur gæslustjóra, sem stýrir því.
  en: The plan names no talk group for the area. Blár 5-3 is that of the security chief, who runs it.

duties:
  set-up:
    is: Setja upp SSL
    en: Set up SSL
    who: [police]
  guard:
    is: Gæta svæðisins
    en: Guard the area
    who: [police]
  identify:
    is: Staðfesta hverjir hinir látnu eru
    en: Identify the dead
    who: [id-commission]
  register:
    is: Skrá látna og líkamshluta
    en: Register the dead and body parts
    who: [police, id-commission]
  reports:
    is: Skrifa skýrslur
    en: Write the reports
    who: [police, id-commission]
  certify:
    is: Úrskurða um andlát
    en: Pronounce death
    who: [doctor]

lists:
  - do: [set-up, guard, certify, register, identify, reports]
