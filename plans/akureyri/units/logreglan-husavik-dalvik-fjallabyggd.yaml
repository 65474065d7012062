name:
  is: Lögreglan á Norðurlandi eystra – Húsavík, Dalvík og Fjallabyggð
  en: North-east Iceland police – Húsavík, Dalvík and Fjallabyggð
section: 8.10
takes_up: [cordons]

duties:
  review:
    is: Rifja upp verkin á hættustigi og neyðarstigi
    en: Review the duties at Alert and Emergency
  monitor:
    is: Fylgjast með og vera viðbúin að veita aðstoð
    en: Follow events and be ready to help
  review-plan:
    is: Lesa yfir áætlunina
    en: Read through the plan
  contact-ast:
    is: Hafa samband við AST, nema varðstjórinn á Akureyri sé búinn að biðja um aðstoð
    en: Contact AST, unless the Akureyri duty officer has already asked for help
    each_level: yes
    if_applicable: yes

lists:
  - levels: [uncertainty, alert]
    heading:
      is: Lögreglumenn á vakt
      en: Officers on duty
    do: [review, review-plan, monitor]
  - levels: [emergency, emergency-sea]
    heading:
      is: Lögreglumenn á vakt
      en: Officers on duty
    do: [contact-ast]
