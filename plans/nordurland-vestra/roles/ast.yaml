name:
  is: Aðgerðastjórn (AST)
  en: District command (AST)
section: 5.2
talk_groups:
  - use: AST-5
    condition:
      is: við VST, þegar talhópum er fjölgað
      en: with VST, once more talk groups are in use
  - use: SST Blár
    condition:
      is: við SST
      en: with SST
led_by:
  is: Aðgerðastjóri, tilnefndur af lögreglustjóra
  en: The district commander, named by the police chief
staffed_by:
  is: Lögreglan, almannavarnanefnd, Brunavarnir Skagafjarðar, svæðisstjórnir 9 og 10, RKÍ og HSN. Eftir atvikum einnig til dæmis sveitarfélag, Veðurstofan, LHG, Isavia, Vegagerðin, Ferðamálastofa og fyrirtæki í raforku og fjarskiptum
  en: The police, a civil protection committee, Brunavarnir Skagafjarðar, area commands 9 and 10, RKÍ and HSN. As needed also, for example, a municipality, the Met Office, LHG, Isavia, the road administration, the tourist board, and power and telecom companies
land:
  is: Sveinsbúð, hús Skagfirðingasveitar á Sauðárkróki
  en: Sveinsbúð, the Skagfirðingasveit rescue team's house in Sauðárkrókur
uncertain:
  is: Skipuritin í köflum 5.1 og 5.3 vantar í textann sem unnið var eftir. Verkefni sem aðeins standa þar eru ekki á listanum.
  en: The charts of sections 5.1 and 5.3 are missing from the text used. Tasks that stand only there are not on this list.

duties:
  organise:
    is: Skipa í stöður innan AST eftir SÁBF
    en: Fill the AST positions according to SÁBF
    who: [district-commander]
  safety-officer:
    is: Skipa öryggisstjóra sem heyrir undir aðgerðastjóra
    en: Appoint a safety officer under the district commander
  phones-radio:
    is: Manna síma og fjarskipti
    en: Staff the phones and radio
  confirm-vst:
    is: Ganga úr skugga um að VST starfi eða vettvangsstjóri sé skipaður
    en: Make sure VST is running or an on-scene commander is appointed
  get-status:
    is: Fá stöðuna frá VST
    en: Get the situation from VST
    each_level: yes
  brief-sst:
    is: Gefa SST stöðuna
    en: Brief SST
    each_level: yes
  log:
    is: Halda utan um skráningu og upplýsingar
    en: Keep the log and manage information
  information-flow:
    is: Miðla upplýsingum innan AST og áfram til VST og SST
    en: Pass information within AST and on to VST and SST
    each_level: yes
  assess:
    is: Meta stöðuna í umdæminu
    en: Assess the district's situation
    each_level: yes
    steps:
      assess-health:
        is: HSN og/eða HVE
        en: HSN and/or HVE
      assess-transport:
        is: Samgöngur
        en: Transport links
      assess-resources:
        is: Bjargir
        en: Resources
  resource-need:
    is: Meta þörf á mannskap og björgum
    en: Assess the people and resources needed
    each_level: yes
  call-more:
    is: Láta boða fleiri aðila
    en: Have more bodies called out
    each_level: yes
    section: 4.4
    if_applicable: yes
  ask-sst:
    is: Biðja SST um liðsauka
    en: Ask SST for reinforcements
    each_level: yes
    if_applicable: yes
  closures:
    is: Undirbúa lokanir í samráði við VST
    en: Prepare closures in consultation with VST
  diversion:
    is: Finna hjáleið fram hjá lokuðum vegi
    en: Find a diversion round a closed road
    if_applicable: yes
  media-officer:
    is: Velja fjölmiðlafulltrúa
    en: Appoint a media officer
  press-release:
    is: Semja fréttatilkynningu
    en: Write a press release
  media-place:
    is: Velja móttökustað fyrir fjölmiðla
    en: Choose where to receive the media
    if_applicable: yes
  news-flow:
    is: Ákveða hvernig fréttum er miðlað
    en: Decide how news is released
  liaise:
    is: Skiptast á upplýsingum við sveitarfélög, Veðurstofu, vísindamenn, Vegagerðina og aðra
    en: Exchange information with municipalities, the Met Office, scientists, the road administration and others
    each_level: yes
    if_applicable: yes
  contact-fhs:
    is: Halda sambandi við FHS
    en: Keep in contact with FHS
    each_level: yes
  briefings:
    is: Tímasetja reglulega stöðufundi
    en: Set times for regular briefings
  site-mot:
    is: Velja stað fyrir MÓT með VST
    en: Choose the site of MÓT with VST
    section: 6.1
    if_applicable: yes
  site-ssl:
    is: Velja stað fyrir SSL í samráði við vettvangsstjóra
    en: Choose the site of SSL in consultation with the on-scene commander
    who: [district-commander]
    section: 6.5
    if_applicable: yes
  site-ssa:
    is: Velja stað fyrir SSA, einn eða fleiri
    en: Choose one or more sites for SSA
    section: 6.7
    if_applicable: yes
  site-fhs:
    is: Velja stað fyrir FHS
    en: Choose the site of FHS
    section: 6.8
    if_applicable: yes
  tourism:
    is: Koma upplýsingum til samtaka ferðaþjónustunnar á svæðinu
    en: Get information to the region's tourism association
    each_level: yes
    section: 3.11
    if_applicable: yes
  media-access:
    is: Ákveða hvort fjölmiðlar fá að fara á lokaðan vettvang
    en: Decide whether the media may enter the closed scene
    section: 5.8.4
    if_applicable: yes
  air-need:
    is: Segja SST hvaða bjargir þarf að senda með sjúkraflugvél eða þyrlu
    en: Tell SST which resources are needed by air ambulance or helicopter
    each_level: yes
    section: 5.9
    if_applicable: yes
  more-talk-groups:
    is: Úthluta talhópum ef VST verða fleiri en ein
    en: Allocate talk groups if there is more than one VST
    section: 7.1
    if_applicable: yes
  account-for-all:
    is: Staðfesta með VST að vitað sé um alla þolendur
    en: Confirm with VST that every casualty is accounted for
    section: 6.9
  consult-level:
    is: Ráðgast við SST áður en stigi er breytt
    en: Consult SST before changing the level
    each_level: yes
    section: 4.4
    if_applicable: yes
  consult-sst:
    is: Ráðgast við SST áður en afboðað er
    en: Consult SST before standing down
    section: 4.4
  stand-down-sst:
    is: Láta SST vita af afboðun
    en: Tell SST of the stand-down
    section: 4.6
  stand-down-radio:
    is: Afboða virkjaða viðbragðsaðila á TETRA
    en: Stand the activated responders down on TETRA
    section: 4.6
  site-sss:
    is: Ráðgast við vettvangsstjóra um stað fyrir SSS
    en: Confer with the on-scene commander on the site of SSS
    section: 6.4
    if_applicable: yes

lists:
  - do: [organise, safety-officer, phones-radio, log, confirm-vst, get-status, brief-sst, information-flow, assess, resource-need, call-more, ask-sst, air-need, closures, diversion, site-mot, site-sss, site-ssl, site-fhs, site-ssa, contact-fhs, briefings, media-officer, press-release, media-place, news-flow, liaise]
  - heading:
      is: Eftir þörfum
      en: As needed
    do: [tourism, media-access, more-talk-groups, consult-level]
  - heading:
      is: Við lok aðgerða
      en: At the end of the operation
    do: [account-for-all, consult-sst, stand-down-sst, stand-down-radio]
