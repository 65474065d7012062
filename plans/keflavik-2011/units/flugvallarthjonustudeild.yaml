name:
  is: Flugvallarþjónustudeild Keflavíkurflugvallar ohf.
  en: Keflavík airport field services
section: 8.40

duties:
  check-equipment:
    is: Skoða björgunarbúnað og flutningstæki í byggingu 822 og búa undir flutning
    en: Check the rescue equipment and vehicles in building 822 and ready them to move
  check-routes:
    is: Kanna færð á líklegum leiðum, miðað við braut og aðflug
    en: Check the state of the likely routes, given the runway and approach
  listen:
    is: Hlusta á Av_4
    en: Listen on Av_4
  foam:
    is: Hafa vörubíl og lyftara til reiðu fyrir flutning eða áfyllingu á AFFF
    en: Have a lorry and a forklift ready to carry or refill AFFF
  bring-equipment:
    is: Koma björgunarbúnaði slökkviliðs og öðru sem þarf á SLY, í samráði við björgunarstjóra eða VST
    en: Bring the fire brigade's rescue gear and anything else needed to SLY, in consultation with the rescue chief or VST

lists:
  - levels: [alert]
    do: [listen, check-equipment, check-routes]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang.
      en: The heading says “small and large”, read as every scope.
  - levels: [emergency]
    do: [listen, foam, bring-equipment]
    uncertain:
      is: Fyrirsögnin segir „lítið og stórt“, sem er lesið sem allt umfang.
      en: The heading says “small and large”, read as every scope.
