name:
  is: Söfnunarsvæði aðstandenda (SSA)
  en: Relatives' area (SSA)
section: 6.8
led_by:
  is: Yfirmaður neyðarnefndar Rauðakrossdeildar, í umboði AST en ekki VST
  en: The head of the Red Cross branch's emergency committee, under AST and not VST
staffed_by:
  is: Rauðakrossdeildir, prestar, miðstöð áfallahjálpar og fulltrúar FLE og flugrekanda eða afgreiðsluaðila
  en: Red Cross branches, clergy, the trauma support centre, and representatives of FLE and the operator or handling agent
land:
  is: Fundarsalur Isavia brottfararmegin á 3. hæð FLE
  en: Isavia's meeting hall on floor 3 of FLE, departures side
sea:
  is: Sami staður ef hægt er; AST eða VST ákveður
  en: The same place if possible; AST or VST decides
conflict:
  is: SSA er í fundarsal á 3. hæð FLE samkvæmt §2.5 og §6.8 en í mötuneyti IGS á sömu hæð samkvæmt §8.32.
  en: §2.5 and §6.8 put SSA in the meeting hall on floor 3 of FLE; §8.32 puts it in the IGS canteen on that floor.

duties:
  facilities:
    is: Útbúa aðstöðuna
    en: Set up the facilities
    who: [fle]
  register:
    is: Skrá aðstandendur og hverjum þeir tengjast
    en: Register relatives and whom they are related to
    who: [red-cross]
  inform:
    is: Upplýsa aðstandendur
    en: Inform the relatives
    each_level: yes
    who: [red-cross, operator]
  comfort:
    is: Veita sálgæslu og stuðning
    en: Give comfort and support
    who: [lsh, red-cross, clergy]
  foreigners:
    is: Aðstoða útlendinga í samstarfi við utanríkisráðuneyti, sendiráð eða ræðismann
    en: Help foreign nationals, with the foreign ministry, embassy or consul
    who: [red-cross, operator]
  reunite:
    is: Leiða aðstandendur og óslasaða eða lítið slasaða saman
    en: Reunite the uninjured and slightly injured with their relatives
    who: [red-cross]
  report:
    is: Gefa AST stöðuna jafnóðum
    en: Keep AST up to date
    each_level: yes
    who: [red-cross-leader]
