name:
  is: Flutningastjóri
  en: Transport chief
section: 5.6
talk_group: Blár 2-4
talk_groups:
  - use: VST-2
    condition:
      is: við VST
      en: with VST
  - use: Blár 2-0
    condition:
      is: við bjargir á leið á MÓT
      en: with resources on their way to MÓT
led_by:
  is: Lögreglan á Suðurnesjum skipar í starfið
  en: Appointed by Suðurnes police
land:
  is: Á ferðinni eftir þörfum
  en: Mobile, as needed

duties:
  orders:
    is: Fá fyrirmæli hjá VST á VST-2 og halda sambandi við stjórnanda framkvæmda
    en: Get orders from VST on VST-2 and keep in touch with its operations lead
    each_level: yes
  resources:
    is: Kanna hvaða fólk og tæki eru á leiðinni og hvort það dugar
    en: Find out what people and equipment are coming and whether they are enough
    each_level: yes
  deputies:
    is: Velja undirstjórnendur og skipta verkum
    en: Appoint deputies and share out tasks
  lead:
    is: Stýra MÓT, biðsvæðum og notkun farartækja
    en: Direct MÓT, the waiting areas and the use of vehicles
  oversee-transport:
    is: Hafa umsjón með flutningi slasaðra og óslasaðra
    en: Oversee transport of the injured and uninjured
  log-resources:
    is: Halda skrá og yfirlit um allar bjargir
    en: Log and keep track of all resources
  needs-routes:
    is: Fara yfir með VST hvað þarf að flytja og hvaða leið
    en: Discuss transport needs and routes with VST
    each_level: yes
  vehicles:
    is: Finna bíla til að aka frá SLY á söfnunarsvæðin
    en: Find vehicles to run from SLY to the collection areas
  airside-routes:
    is: Vísa björgum á flugvernd um leiðir innan vallar
    en: Refer resources to aviation security for routes on the airfield
  dispatch:
    is: Senda bjargir af biðsvæðum í verkefni aðeins eftir fyrirmælum vettvangsstjóra
    en: Send resources from the waiting areas to tasks only on the on-scene commander's orders
    section: 6.2

lists:
  - heading:
      is: Fyrstu verk
      en: First actions
    do: [orders, resources, deputies]
  - heading:
      is: Önnur verk
      en: Other tasks
    do: [log-resources, needs-routes, vehicles, airside-routes, dispatch, lead, oversee-transport]
