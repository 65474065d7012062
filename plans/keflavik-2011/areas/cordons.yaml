name:
  is: Lokanir og gæsla
  en: Cordons and security
section: 6.7
talk_group: Av_3
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Suðurnesjum, flugöryggisverðir og björgunarsveitir
  en: Suðurnes police, the security guards and rescue teams
land:
  is: Innri lokun er um SLY, ákveðin með björgunarstjóra. Ytri lokun er um starfssvæði VST
  en: The inner cordon surrounds SLY, set in consultation with the rescue chief. The outer cordon surrounds VST's working area

duties:
  inner:
    is: Girða SLY af með innri lokun
    en: Close off SLY with the inner cordon
    who: [police]
  outer:
    is: Manna ytri lokanir
    en: Staff the outer cordons
    who: [police, rescue-teams]
    uncertain:
      is: Í §5.5 er vísað til fastra lokunarpósta en texti áætlunarinnar telur þá ekki upp.
      en: §5.5 refers to preset cordon posts, but the text of the plan does not list them.
  traffic:
    is: Skipuleggja lokanir og umferð á vellinum
    en: Plan closures and traffic within the airport
    who: [police, rescue-teams]
  guide:
    is: Stýra akstri af biðsvæði á SLY
    en: Direct traffic from the waiting area to SLY
    who: [security-guards]
  airside:
    is: Stýra bílum á vellinum ásamt vallarstarfsfólki, t.d. vegna sjúkraflugs; nota keilur og talsamband við turninn
    en: Control airside vehicles with airport staff, such as for ambulance flights; use cones and radio to the tower
    if_applicable: yes
  police-site:
    is: Halda uppi reglu og vernd á SLY
    en: Keep order and security at SLY
    who: [police]
  evidence:
    is: Verja ummerki fyrir rannsóknina
    en: Preserve the scene for the investigation
    who: [police]
  guard-areas:
    is: Gæta hvers starfssvæðis
    en: Guard each work area
    who: [police]
  police-collection:
    is: Halda uppi reglu og vernd á söfnunarsvæði
    en: Keep order and security at the collection area
    who: [police, rescue-teams]
  oversee-ssl:
    is: Sjá um SSL
    en: Look after SSL
    who: [police]
