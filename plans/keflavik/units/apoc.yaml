name: Airport Operation Centre (APOC)
section: 8.1.25
talk_groups:
  - levels: [uncertainty]
    use: Neyðboð
  - levels: [alert]
    scopes: [green]
    use: Neyðboð
  - levels: [alert]
    scopes: [yellow, red]
    use: AST-2
    condition:
      is: við AST og fulltrúa Isavia þar
      en: with AST and Isavia's member there
  - levels: [emergency, emergency-sea]
    use: AST-2
    condition:
      is: við AST og fulltrúa Isavia þar
      en: with AST and Isavia's member there
  - levels: [alert]
    scopes: [yellow, red]
    use: VST-2
    condition:
      is: hlustun
      en: listening only
  - levels: [emergency, emergency-sea]
    use: VST-2
    condition:
      is: hlustun
      en: listening only
  - levels: [alert]
    scopes: [yellow, red]
    use: Neyðboð
    condition:
      is: boð frá flugturni
      en: the tower's alarm
  - levels: [emergency, emergency-sea]
    use: Neyðboð
    condition:
      is: boð frá flugturni
      en: the tower's alarm

duties:
  monitor:
    is: Fylgjast með gangi mála
    en: Follow events
  bulletin:
    is: Miðla upplýsingum (Bulletin) eftir verklagi
    en: Issue a Bulletin as procedures require
    each_level: yes
  listen:
    is: Hlusta á talhópana Blár 2-0, VST-2 og AST-2
    en: Listen on Blár 2-0, VST-2 and AST-2
  contact-isavia:
    is: Halda sambandi á AST-2 við fulltrúa Isavia í AST
    en: Keep in touch on AST-2 with Isavia's member of AST
    each_level: yes
  call-operations:
    is: Fá fulltrúa rekstrar inn í APOC
    en: Call the operations representative in to APOC
    each_level: yes
  assist:
    is: Verða við öllum beiðnum AST og VST um aðstoð
    en: Provide any help that AST and VST ask for
  announce:
    is: Birta tilkynningar í kerfi flugstöðvarinnar og Bulletin þegar þarf
    en: Put out terminal announcements and Bulletins as needed
    each_level: yes
  contact-ast:
    is: Halda sambandi við AST á AST-2
    en: Keep in touch with AST on AST-2
    each_level: yes
  assist-ast:
    is: Verða við öllum beiðnum AST um aðstoð
    en: Provide any help that AST asks for

lists:
  - levels: [uncertainty]
    do: [monitor, bulletin]
  - levels: [alert]
    scopes: [green]
    do: [monitor, bulletin]
  - levels: [alert]
    scopes: [yellow, red]
    do: [listen, call-operations, contact-isavia, announce, assist]
    note:
      is: Boðin koma frá flugturni.
      en: The call comes from the tower.
    uncertain:
      is: Töluliðirnir í §8.1.25 hlaupa úr 2 í 4. Verkin eru þau sömu og á neyðarstigi, svo líklega vantar ekkert.
      en: The numbering in §8.1.25 jumps from 2 to 4. The duties match those at Emergency, so probably none is missing.
  - levels: [emergency]
    do: [listen, call-operations, contact-isavia, announce, assist]
    note:
      is: Boðin koma frá flugturni.
      en: The call comes from the tower.
  - levels: [emergency-sea]
    do: [listen, call-operations, contact-ast, contact-isavia, announce, assist-ast]
    note:
      is: Boðin koma frá flugturni.
      en: The call comes from the tower.
