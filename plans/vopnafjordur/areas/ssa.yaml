name:
  is: Söfnunarsvæði aðstandenda (SSA)
  en: Relatives' area (SSA)
section: 6.7
talk_group: Blár 7-6
led_by:
  is: Heyrir undir lögreglustjóra og AST, ekki VST. Yfirmaður neyðarnefndar Rauða krossins eða kvennadeildar Vopna stýrir starfinu
  en: Under the police chief and AST, not VST. The head of the emergency committee of the Red Cross or Vopni's women's branch runs it
staffed_by:
  is: Rauði krossinn á Vopnafirði og Slysavarnadeildin Sjöfn
  en: The Vopnafjörður Red Cross and the Sjöfn accident prevention branch
land:
  is: Grunnskólinn á Vopnafirði
  en: The Vopnafjörður primary school
sea:
  is: Grunnskólinn á Vopnafirði, nema AST ákveði annað (§7.8)
  en: The Vopnafjörður primary school, unless AST decides otherwise (§7.8)
conflict:
  is: Við slys á sjó er staðurinn grunnskólinn samkvæmt §6.7 og §6.8, en §7.8 lætur AST velja hann. Skólinn er látinn gilda nema annað sé ákveðið.
  en: For a crash at sea §6.7 and §6.8 name the school, but §7.8 leaves the place to AST. The school is taken to apply unless another place is chosen.

duties:
  register:
    is: Taka á móti aðstandendum og skrá þá
    en: Receive and register relatives
  inform:
    is: Veita aðstandendum upplýsingar
    en: Keep relatives informed
    each_level: yes
  support:
    is: Hugga þá og styðja
    en: Comfort and support them
  reunite:
    is: Leiða saman aðstandendur og þá sem sluppu ómeiddir
    en: Reunite relatives with those who escaped unhurt

lists:
  - note:
      is: Lögreglustjóri ber ábyrgð á upplýsingum um afdrif þolenda (§5.9).
      en: Information on the fate of casualties is the police chief's responsibility (§5.9).
    do: [register, inform, support, reunite]
