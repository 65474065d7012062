name:
  is: Kennslanefnd ríkislögreglustjóra
  en: National police identification commission
section: 8.1.23
talk_groups:
  - levels: [emergency, emergency-sea]
    scopes: [yellow, red]
    use: Blár 2-3
    condition:
      is: á SSL, undir gæslustjóra
      en: at SSL, under the security chief
takes_up: [ssl]

duties:
  to-office:
    is: Koma saman hjá ríkislögreglustjóra, Skúlagötu 21
    en: Assemble at the national police commissioner's office, Skúlagata 21
  review:
    is: Rifja upp hlutverk og verklag
    en: Go over your role and procedures
  vehicle:
    is: Hafa bíl til taks til að aka nefndinni á flugvöllinn ef slys verður
    en: Have a vehicle ready to take the commission to the airport if there is a crash
  to-ssl:
    is: Halda strax um MÓT á SSL
    en: Go at once via MÓT to SSL
  report-departure:
    is: Láta FMR í SST vita þegar lagt er af stað
    en: Tell the FMR desk in SST when you leave
  contact-ast:
    is: Hafa samband við AST við komu; hún tengir nefndina við aðgerðina
    en: Contact AST on arrival; it fits the commission into the operation
    who: [id-commission-head]
  lead-ssl:
    is: Stýra skipulagi og starfi innan SSL
    en: Direct the layout and work inside SSL
    who: [id-commission-head]
  outside-help:
    is: Meta hvort aðstoð þurfi annars staðar frá
    en: Assess whether outside help is needed
    who: [id-commission-head]
    each_level: yes
  procedures:
    is: Fylgja verklagi nefndarinnar á vettvangi
    en: Follow the commission's procedures at the scene

lists:
  - levels: [alert]
    scopes: [green, yellow]
    note:
      is: Nefndin hefur engar skyldur við þetta umfang.
      en: The commission has no duties at this scope.
    conflict:
      is: Fyrirsögnin í §8.1.23 segir grænt og gult hættustig en textinn undir henni óvissustig. Fyrirsögninni er fylgt.
      en: The heading in §8.1.23 says green and yellow Alert, but the text under it says Uncertainty. The heading is followed.
  - levels: [alert]
    scopes: [red]
    do: [to-office, review, vehicle]
  - levels: [emergency]
    scopes: [yellow, red]
    do: [to-ssl, contact-ast, lead-ssl, outside-help, procedures]
    note:
      is: Yfirmaður hefur samband þegar komið er á flugvöllinn.
      en: The head makes contact on reaching the airport.
  - levels: [emergency-sea]
    scopes: [yellow, red]
    do: [report-departure, to-ssl, contact-ast, lead-ssl, outside-help, procedures]
    note:
      is: Yfirmaður hefur samband þegar komið er á SLY.
      en: The head makes contact on reaching SLY.
