name:
  is: Söfnunarsvæði slasaðra (SSS)
  en: Collection area for the injured (SSS)
section: 6.4
talk_groups:
  - use: Blár 6-2
    condition:
      is: talhópur aðhlynningarstjóra, ef fjarskiptum er skipt upp
      en: the medical care chief's group, if radio traffic is split
post: SSS
led_by:
  is: Aðhlynningarstjóri; aðstoðarmaður sér um fjarskipti, kallmerki „Aðhlynningarstjóri“. Yfirmaður greiningarsveitar SAk stýrir mati, meðferð og forgangi
  en: Medical care chief; an assistant works the radio, call sign “Aðhlynningarstjóri”. SAk's medical team leader directs assessment, treatment and priority
staffed_by:
  is: Greiningarsveit SAk og fleira heilbrigðisstarfsfólk, sjúkraflutningamenn, sjúkraflokkar björgunarsveita og RKÍ
  en: SAk's medical team and other health staff, ambulance crews, rescue teams' first aid groups and RKÍ
land:
  is: Flugskýli 8 (Höldursskýli)
  en: Hangar 8 (Höldursskýli)
sea:
  is: Þar sem slasaðir koma í land, að vali aðhlynningarstjóra og vettvangsstjóra (§6.4). §8.6 nefnir slökkvistöð vallarins og §7.8 felur AST valið
  en: Where casualties come ashore, as the medical care chief and on-scene commander choose (§6.4). §8.6 names the airport's fire station and §7.8 leaves the choice to AST

duties:
  one-door:
    is: Taka alla þolendur inn um einar dyr og beint í greiningu
    en: Bring all casualties in by one door and straight to assessment
    section: 13.1
  assess:
    is: Meta áverka
    en: Assess injuries
    who: [medical-team]
  register:
    is: Skrá og telja þolendur inn og út
    en: Register and count casualties in and out
    who: [police, rescue-teams, others]
  prioritise:
    is: Raða í forgang til flutnings á sjúkrahús
    en: Set the order of transport to hospital
    who: [medical-leader, doctor]
  destination:
    is: Segja til um áfangastað og eftirlit á leiðinni
    en: Give the destination and the monitoring needed on the way
    who: [medical-leader, doctor]
  care:
    is: Hlúa að slösuðum og búa þá til flutnings
    en: Care for the injured and prepare them for transport
    who: [medical-team, ambulance-crews, rescue-teams]
  load:
    is: Bera úr sjúkrabílum og í þá
    en: Unload and load ambulances
    who: [ambulance-crews, rescue-teams]
  move-green:
    is: Færa lítið slasaða (græna) á græna svæðið
    en: Move the slightly injured (green) to the green area
    who: [red-cross, rescue-teams]
  green-to-sak:
    is: Fylgja göngufærum grænum í skoðun á göngudeild BMT, um inngang C á SAk
    en: Take green casualties who can walk to be examined at the BMT outpatient clinic, by SAk's entrance C
    who: [red-cross]
  green-to-fhs:
    is: Fylgja þeim svo í FHS ef heilsan leyfir
    en: Take them on to FHS if they are well enough
    who: [red-cross]

lists:
  - levels: [emergency-sea]
    note:
      is: Fáið staðsetningu SSS staðfesta hjá VST.
      en: Confirm the location of SSS with VST.
    conflict:
      is: Við slys á sjó er SSS á landtökustað slasaðra samkvæmt §6.4, en í slökkvistöðinni samkvæmt §8.6. §7.8 felur AST valið.
      en: For a crash at sea SSS is where casualties come ashore according to §6.4, but in the fire station according to §8.6. §7.8 leaves the choice to AST.
  - do: [one-door, register, assess, care, move-green, prioritise, destination, load, green-to-sak, green-to-fhs]
