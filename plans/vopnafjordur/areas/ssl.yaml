name:
  is: Söfnunarsvæði látinna (SSL)
  en: Collection area for the dead (SSL)
section: 6.5
talk_groups:
  - use: Blár 7-3
    condition:
      is: innan verkþáttarins, þegar fyrirmæli berast um það
      en: within the function, once told to switch
post: SSL
led_by:
  is: Gæslustjóri
  en: Security chief
staffed_by:
  is: Lögreglan á Vopnafirði
  en: Vopnafjörður police
land:
  is: Tækja- og vélageymsla flugvallarins
  en: The airport's equipment and machinery shed
sea:
  is: Þar sem vettvangsstjóri, flutningastjóri (§6.5) eða AST (§7.8) ákveður
  en: Where the on-scene commander, transport chief (§6.5) or AST (§7.8) decides
conflict:
  is: Við slys á sjó velur vettvangsstjóri eða flutningastjóri staðinn samkvæmt §6.5, en AST samkvæmt §7.8.
  en: For a crash at sea the on-scene commander or transport chief chooses the place according to §6.5, but AST does according to §7.8.

duties:
  collect:
    is: Taka við látnum og líkamshlutum
    en: Receive the dead and body parts
  register:
    is: Skrá látna og líkamshluta og telja inn og út
    en: Register the dead and body parts, and count them in and out
  identify:
    is: Vinna að því að bera kennsl á látna
    en: Work on identifying the dead
  reports:
    is: Skrifa skýrslur
    en: Write reports
