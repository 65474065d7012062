name:
  is: Flugvallarstjóri
  en: Airport manager
section: 5.8
led_by:
  is: Flugradíómaður Isavia í turninum, sem ráðgast við rekstrarstjóra og umdæmisstjóra og ber ábyrgð á vallarsvæðinu
  en: Isavia's radio operator in the tower, who consults the operations manager and district manager and is responsible for the airport grounds

duties:
  open-or-close:
    is: Ákveða eftir brautarskoðun hvort völlurinn er opinn eða lokaður
    en: Decide after the runway inspection whether the airport is open or closed
    each_level: yes
  contacts:
    is: Halda sambandi við aðra
    en: Keep in touch with the others
    each_level: yes
    steps:
      contact-ast:
        is: AST, meðal annars um sjúkraflug
        en: AST, on ambulance flights among other things
      contact-terminal:
        is: Starfsfólk flugstöðvarinnar
        en: Terminal staff
      contact-airlines:
        is: Flugfélög á vellinum
        en: Airlines at the airport
      contact-tower:
        is: Turninn, um áframhaldandi flug
        en: The tower, on further flights
      contact-isavia:
        is: Aðrar einingar Isavia
        en: Other parts of Isavia
      contact-rnsa:
        is: RNSA, um rannsóknina á vellinum
        en: RNSA, on its work at the airport
  wreck:
    is: Ræða við eiganda vélarinnar, tryggingafélag og RNSA um að fjarlægja flakið
    en: Discuss removing the wreck with the owner, the insurer and RNSA
