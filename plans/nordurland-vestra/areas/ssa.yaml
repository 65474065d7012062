name:
  is: Söfnunarsvæði aðstandenda (SSA)
  en: Relatives' area (SSA)
section: 6.7
talk_groups:
  - use: Blár 5-6
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
led_by:
  is: AST ber ábyrgð og RKÍ kemur að stjórn
  en: AST is responsible, and RKÍ shares in leading it
staffed_by:
  is: RKÍ og þeir sem atvikaáætlun nefnir
  en: RKÍ and those the incident plan names
land:
  is: Einn staður eða fleiri. AST velur, eða SST utan umdæmisins, en AST á lokaorðið
  en: One site or more. AST chooses, or SST outside the district, but AST has the last word
uncertain:
  is: Áætlunin nefnir engan talhóp fyrir svæðið. Blár 5-6 er talhópur RKÍ, en Blár 5-5, umsýsla þolenda, kemur líka til greina.
  en: The plan names no talk group for the area. Blár 5-6 is that of RKÍ, but Blár 5-5, casualty administration, is also possible.

duties:
  set-up:
    is: Koma upp aðstöðu
    en: Set up the facilities
    who: [red-cross]
  inform:
    is: Upplýsa aðstandendur
    en: Keep relatives informed
    each_level: yes
    who: [red-cross]
  register:
    is: Skrá aðstandendur og hverjum þeir tengjast
    en: Register relatives and whom they are connected to
    who: [red-cross]
  reunite:
    is: Koma óslösuðum og lítið slösuðum til aðstandenda sinna
    en: Reunite the uninjured and slightly injured with their relatives
    who: [red-cross]
  support:
    is: Veita sálrænan stuðning
    en: Give psychological support
    who: [lsh, red-cross, faith-groups]
  foreign-nationals:
    is: Aðstoða erlenda ríkisborgara í samvinnu við SST
    en: Help foreign nationals, together with SST
    uncertain:
      is: Línan endar á „í samvinnu við“ og SST stendur í dálki þeirra sem vinna verkið. Óljóst er hvort SST vinnur það eða aðstoðar.
      en: The line breaks off at "together with", and SST stands in the column of who does the task. It is unclear whether SST does it or assists.

lists:
  - do: [set-up, register, inform, support, reunite, foreign-nationals]
