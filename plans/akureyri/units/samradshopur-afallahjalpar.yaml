name:
  is: Samráðshópur um áfallahjálp í lögregluumdæminu
  en: The police district's trauma support group
section: 8.20

duties:
  inform:
    is: Senda hópnum stöðuna í tölvupósti og benda á póstinn með SMS
    en: Email the situation to the group and point to the email by SMS
    each_level: yes
    who: [group-leader]
  meeting-if-needed:
    is: Kalla hópinn saman ef tilefni er til
    en: Call the group together if there is reason to
    each_level: yes
    who: [group-leader]
    if_applicable: yes
  status-meeting:
    is: Senda SMS um stöðufund
    en: Call a status meeting by SMS
    each_level: yes
    who: [group-leader]
  contact-national:
    is: Tala við hópstjóra landshópsins í SST ef þarf
    en: Talk to the national group's leader in SST if needed
    who: [group-leader]
    if_applicable: yes
  meet-ast:
    is: Halda fund hópsins með AST
    en: Meet AST as a group
  meet-now:
    is: Koma strax til fundar
    en: Meet at once
  liaise-ast:
    is: Láta fulltrúa hópsins funda með AST og vinna náið með henni
    en: Have a member of the group meet AST and work closely with it
  support:
    is: Skipuleggja sálfélagslegan stuðning eftir samkomulagi almannavarna um áfallahjálp
    en: Organise psychosocial support under the civil protection agreement on trauma support

lists:
  - levels: [uncertainty]
    do: [inform, meeting-if-needed]
  - levels: [alert]
    do: [status-meeting, contact-national, meet-ast]
  - levels: [emergency, emergency-sea]
    note:
      is: Hópstjóri landshópsins í SST sendir fundarboðið með SMS.
      en: The national group's leader in SST calls the meeting by SMS.
    do: [meet-now, liaise-ast, support]
