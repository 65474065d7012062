name:
  is: Flugstöð Leifs Eiríkssonar
  en: Leifur Eiríksson terminal
section: 8.32
takes_up: [ssa, media, ast]

duties:
  to-room:
    is: Mæta í fundarherbergið Eiríksstaði á 3. hæð FLE
    en: Report to the Eiríksstaðir meeting room, floor 3 of FLE
  help-ssa:
    is: Hjálpa RKÍ með SSA í mötuneyti IGS á 3. hæð FLE
    en: Help RKÍ with SSA in the IGS canteen, floor 3 of FLE
    conflict:
      is: SSA er í fundarsal á 3. hæð FLE samkvæmt §2.5 og §6.8 en í mötuneyti IGS á sömu hæð samkvæmt §8.32.
      en: §2.5 and §6.8 put SSA in the meeting hall on floor 3 of FLE; §8.32 puts it in the IGS canteen on that floor.
  media-host:
    is: Fela starfsmanni móttöku fjölmiðla og upplýsingagjöf, með upplýsingafulltrúa Isavia
    en: Assign someone to receive the media and give information, with Isavia's press officer
  ast-liaison:
    is: Velja tengilið við AST
    en: Name a liaison with AST

lists:
  - levels: [alert, emergency, emergency-sea]
    do: [to-room, ast-liaison, media-host, help-ssa]
