name:
  is: Gæslustjóri
  en: Security chief
section: 5.5
talk_groups:
  - use: Blár 5-3
    condition:
      is: þegar talhópum er fjölgað
      en: once more talk groups are in use
  - use: VST-5
    condition:
      is: við VST, þegar talhópum er fjölgað
      en: with VST, once more talk groups are in use
led_by:
  is: Lögreglan
  en: The police
land:
  is: Færir sig eftir þörfum
  en: Mobile, as needed

duties:
  get-orders:
    is: Fá fyrirmæli hjá VST
    en: Get orders from VST
    each_level: yes
  review-resources:
    is: Kanna hvaða mannskapur og tæki eru á leiðinni og hvort það dugar
    en: Check which people and equipment are coming and whether they are enough
    each_level: yes
  appoint-leaders:
    is: Velja undirstjórnendur
    en: Appoint team leaders
  assign-tasks:
    is: Skipta verkum
    en: Hand out tasks
  inner-cordon:
    is: Láta setja IL um slysstað og hættusvæði
    en: Have IL set round the site and the danger zone
  outer-cordon:
    is: Láta setja YL um allan vettvanginn
    en: Have YL set round the whole scene
  protect:
    is: Skipuleggja vernd og gæslu
    en: Arrange protection and guarding
    steps:
      protect-areas:
        is: Vettvangur og öll starfssvæði
        en: The scene and every work area
      protect-dead:
        is: Látnir
        en: The dead
      protect-evidence:
        is: Rannsóknarvettvangur
        en: The site under investigation
      protect-landing:
        is: Lendingarsvæði
        en: Landing areas
  traffic:
    is: Skipuleggja umferð innan IL, lokanir og aðra umferð
    en: Plan traffic inside IL, closures and other traffic
  count:
    is: Stýra talningu og fylgjast með flæði þolenda
    en: Direct the count and follow the flow of casualties
  report-count:
    is: Gefa VST og AST samanlagðar tölur um fjölda og staðsetningu þolenda
    en: Give VST and AST the totals of how many casualties are where
    each_level: yes
    section: 6.9
  survey:
    is: Láta kanna hvernig fólki og mikilvægum mannvirkjum á áhrifasvæðinu hefur reitt af
    en: Have people and key structures in the affected area checked
    if_applicable: yes
  site-cordons:
    is: Ákveða legu IL og YL í samráði við VST, nema atvikaáætlun tiltaki hana
    en: Decide where IL and YL run, in consultation with VST, unless the incident plan sets them
    section: 6.6
  traffic-to-mot:
    is: Láta MÓT fá umferðarskipulagið
    en: Give MÓT the traffic plan
    section: 6.1
    if_applicable: yes
  run-ssl:
    is: Stýra starfinu á SSL
    en: Direct the work at SSL
    section: 6.5
    if_applicable: yes

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [get-orders, review-resources, appoint-leaders, assign-tasks]
  - heading:
      is: Verkefni
      en: Tasks
    do: [site-cordons, inner-cordon, outer-cordon, traffic, traffic-to-mot, protect, count, report-count, run-ssl, survey]
