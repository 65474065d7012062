name:
  is: Söfnunarsvæði aðstandenda (SSA)
  en: Relatives' area (SSA)
section: 6.8
talk_group: Blár 2-6
led_by:
  is: Rauði krossinn, í umboði AST. Svæðið heyrir ekki undir VST
  en: The Red Cross, on behalf of AST. The area is not under VST
staffed_by:
  is: Rauði krossinn, prestar og fulltrúi flugrekanda eða afgreiðsluaðila
  en: The Red Cross, clergy, and a representative of the airline or handling agent
land:
  is: Hús Rauða krossins, Smiðjuvöllum 8, Reykjanesbæ (§2.5), eða þar sem AST ákveður (§6.8)
  en: The Red Cross building, Smiðjuvellir 8, Reykjanesbær (§2.5), or where AST decides (§6.8)
sea:
  is: Þar sem AST eða VST ákveður
  en: Where AST or VST decides

duties:
  inform:
    is: Upplýsa aðstandendur
    en: Keep relatives informed
    who: [red-cross, airline-or-agent]
    each_level: yes
  register:
    is: Skrá aðstandendur og hverjum þeir tengjast
    en: Register relatives and whom they are related to
    who: [red-cross]
  comfort:
    is: Veita sálgæslu og huggun
    en: Give pastoral care and comfort
    who: [lsh, red-cross, clergy]
  reunite:
    is: Leiða saman aðstandendur og óslasaða eða lítið slasaða
    en: Reunite relatives with the uninjured and slightly injured
    who: [red-cross]
  facilities:
    is: Útvega aðstöðu og vistir
    en: Provide facilities and supplies
    who: [red-cross]
  foreigners:
    is: Aðstoða erlenda ríkisborgara, með utanríkisráðuneyti, sendiráði eða ræðismanni
    en: Help foreign nationals, with the foreign ministry, embassy or consul
    who: [red-cross, airline-or-agent]
  guard:
    is: Gæta öryggis á svæðinu
    en: Keep the area secure
    who: [police, rescue-teams]
  from-terminal:
    is: Aka aðstandendum úr flugstöðinni
    en: Bring relatives from the terminal
    who: [terminal]
  report:
    is: Gefa AST stöðuna jafnóðum
    en: Keep AST up to date
    who: [red-cross]
    each_level: yes

lists:
  - do: [facilities, guard, from-terminal, register, inform, comfort, report, foreigners, reunite]
