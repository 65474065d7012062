name:
  is: Vettvangsstjórn (VST)
  en: On-scene command (VST)
section: 5.4
talk_groups:
  - use: VST-5
    condition:
      is: við verkþáttastjóra, þegar talhópum er fjölgað
      en: with the chiefs, once more talk groups are in use
  - use: AST-5
    condition:
      is: við AST, þegar talhópum er fjölgað
      en: with AST, once more talk groups are in use
led_by:
  is: "Vettvangsstjóri: varðstjóri lögreglu á vakt, tilnefndur af lögreglustjóra"
  en: "The on-scene commander: the police duty sergeant, named by the police chief"
staffed_by:
  is: Lögreglan, slökkvilið og björgunarsveit á svæðinu og HSN eða HVE. Eftir atvikum einnig til dæmis Veðurstofan, LHG, Isavia, Vegagerðin og fyrirtæki í raforku og fjarskiptum
  en: The police, the local fire brigade and rescue team, and HSN or HVE. As needed also, for example, the Met Office, LHG, Isavia, the road administration, and power and telecom companies
land:
  is: Vettvangsstjóri velur stað í samráði við AST
  en: The on-scene commander chooses the place in consultation with AST
uncertain:
  is: Skipuritin í köflum 5.1 og 5.6 vantar í textann sem unnið var eftir. Verkefni sem aðeins standa þar eru ekki á listanum.
  en: The charts of sections 5.1 and 5.6 are missing from the text used. Tasks that stand only there are not on this list.

duties:
  organise:
    is: Skipta verkum innan VST eftir SÁBF
    en: Share out the VST tasks according to SÁBF
    who: [scene-commander]
  safety-officer:
    is: Velja öryggisstjóra til að vinna með öryggisstjóra AST
    en: Name a safety officer to work with the AST safety officer
  phones-radio:
    is: Manna síma og fjarskipti
    en: Staff the phones and radio
  scene-radio:
    is: Koma á fjarskiptum á vettvangi og í kring
    en: Set up communications at and around the scene
  air-need:
    is: Segja AST hvaða bjargir þarf að senda með sjúkraflugi
    en: Tell AST which resources are needed by air ambulance
    each_level: yes
  set-up-areas:
    is: Láta setja upp starfssvæði
    en: Have the work areas set up
    if_applicable: yes
    steps:
      set-up-mot:
        is: MÓT, á stað sem valinn er með AST
        en: MÓT, at a site chosen with AST
        section: 6.1
      set-up-sss:
        is: SSS, á stað sem valinn er í samráði við AST
        en: SSS, at a site chosen in consultation with AST
        section: 6.4
      set-up-ssl:
        is: SSL, á stað sem aðgerðastjóri velur í samráði við vettvangsstjóra
        en: SSL, at a site the district commander chooses in consultation with the on-scene commander
        section: 6.5
      set-up-waiting:
        is: Biðsvæði, á stað sem valinn er í samráði við flutningastjóra
        en: Waiting areas, at a site chosen in consultation with the transport chief
        section: 6.2
  closures:
    is: Sjá til þess að lokanir séu settar upp
    en: See that closures are in place
  diversion:
    is: Fá hjáleið hjá AST vegna lokaðs vegar
    en: Ask AST for a diversion round a closed road
    if_applicable: yes
  resource-need:
    is: Meta þörf á mannskap og björgum
    en: Assess the people and resources needed
    each_level: yes
  ask-ast:
    is: Panta hjá AST þær bjargir sem vantar
    en: Request the missing resources from AST
    each_level: yes
  briefings:
    is: Tímasetja stöðufundi
    en: Set times for briefings
  resources-back:
    is: Fylgjast með því að allar bjargir komi til baka að verki loknu
    en: Check that all resources return when their task is done
  log:
    is: Halda utan um skráningu og upplýsingar
    en: Keep the log and manage information
  expand-radio:
    is: Fjölga talhópum eftir grunnskipulaginu ef álag á Blár 5-0 er of mikið
    en: Move to the full radio plan if Blár 5-0 is too busy
    who: [scene-commander]
    section: 7.1
    if_applicable: yes
  account-for-all:
    is: Fara yfir skráningar með AST þar til vitað er um alla þolendur
    en: Go through the records with AST until every casualty is accounted for
    section: 6.9
  site-vst:
    is: Velja aðsetur VST í samráði við AST
    en: Choose where VST is based, in consultation with AST
    who: [scene-commander]
  dispatch:
    is: Gefa fyrirmæli um hvaða bjargir fara af biðsvæði í verkefni
    en: Order which resources go from the waiting areas to tasks
    section: 6.2
  brief-ast:
    is: Gefa AST stöðuna þegar hún spyr
    en: Give AST the situation when it asks
    section: 5.2
    each_level: yes

lists:
  - do: [site-vst, organise, safety-officer, phones-radio, scene-radio, log, brief-ast, resource-need, ask-ast, air-need, set-up-areas, closures, diversion, dispatch, expand-radio, briefings]
  - heading:
      is: Við lok aðgerða
      en: At the end of the operation
    do: [resources-back, account-for-all]
