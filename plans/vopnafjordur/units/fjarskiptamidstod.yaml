name:
  is: Fjarskiptamiðstöð ríkislögreglustjóra (FMR)
  en: National police communications centre (FMR)
section: 8.24
talk_groups:
  - use: Boðun
    condition:
      is: við turninn
      en: with the tower
takes_up: [sst]

duties:
  move-team:
    is: Greiða för greiningarsveitar LSH á flugvöll, eða þangað sem þarf
    en: Help the LSH medical team get to the airport, or wherever it is needed
  id-commission:
    is: Kalla út kennslanefnd
    en: Call out the identification commission
    each_level: yes
  inform-resources:
    is: Miðla upplýsingum á Blár 7-0 til bjarga sem eru á leiðinni
    en: Pass information on Blár 7-0 to resources on their way
    section: 4.0
    each_level: yes
  ensure-callout:
    is: Tryggja með 112 að boðun komist til skila
    en: Make sure with 112 that the call-out gets through
    section: 4.0
    each_level: yes

lists:
  - levels: [uncertainty, alert]
    note:
      is: Samkvæmt §4.0 tryggja 112 og FMR boðun og miðla upplýsingum til bjarga á Blár 7-0.
      en: According to §4.0, 112 and FMR see to the call-out and pass information to resources on Blár 7-0.
    conflict:
      is: FMR miðlar upplýsingum til bjarga samkvæmt §4.0 og §9.0, en hefur engar skyldur á óvissustigi og hættustigi samkvæmt §8.24. Verkið er aðeins á listum FMR á neyðarstigi.
      en: FMR passes information to resources according to §4.0 and §9.0, but has no duties at Uncertainty or Alert according to §8.24. The duty is on FMR's Emergency lists only.
  - levels: [alert]
    note:
      is: Samkvæmt §8.26 mannar fulltrúi FML borð í SST og metur með bakvakt almannavarnadeildar hvort gera þurfi meira.
      en: According to §8.26 an FML representative staffs a desk in SST, and assesses with the civil protection duty officer whether more is needed.
  - levels: [emergency, emergency-sea]
    do: [ensure-callout, inform-resources, move-team, id-commission]
