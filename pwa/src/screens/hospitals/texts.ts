import { defineTexts } from "../../i18n/language.ts";

export const hospital = defineTexts({
  hospitals: ["Sjúkrahús", "Hospitals"],
  total: ["Alls", "Total"],
  sent: [(n: number) => `Sendir ${n}`, (n: number) => `Sent ${n}`],
  arrived: [(n: number) => `Komnir ${n}`, (n: number) => `Arrived ${n}`],
  overdue: [(n: number) => `Ókomnir eftir klukkustund ${n}`, (n: number) => `Overdue ${n}`],
  noArrivals: [
    "Engar komur eru skráðar hér. Spurðu sjúkrahúsið hverjir eru komnir.",
    "No arrivals are recorded here. Ask the hospital who has come.",
  ],
  colourUnknown: ["Litur óþekktur", "Colour unknown"],
  hasArrived: ["kominn", "arrived"],
  awaited: ["koma ekki skráð", "no arrival recorded"],
  arrivedAt: [(place: string) => `Kominn: ${place}`, (place: string) => `Arrived: ${place}`],

  room: ["Laust", "Room left"],
  full: ["fullt", "full"],
  noCapacity: ["Móttökugeta óþekkt", "Capacity unknown"],
  byPlan: ["samkvæmt áætlun", "by the plan"],
  planTakes: ["Tekur alls samkvæmt áætlun", "Takes in all, by the plan"],
  statedAgo: [(age: string) => `geta skráð fyrir ${age}`, (age: string) => `stated ${age} ago`],
  unseen: [
    "Þessi sími sér ekki laust pláss. Spurðu í talstöð.",
    "This phone cannot see the room left. Ask by radio.",
  ],
  asOf: [
    (time: string) => `Talningar annarra miðast við ${time}. Plássið gæti verið minna.`,
    (time: string) => `Others’ counts are as of ${time}. There may be less room.`,
  ],
  overfills: [
    (limits: string) => `Umfram móttökugetu: ${limits}. Þú getur samt sent.`,
    (limits: string) => `Over capacity: ${limits}. You can still send.`,
  ],

  enterCapacity: ["Skrá móttökugetu", "Enter capacity"],
  capacityHelp: [
    "Hve marga tekur sjúkrahúsið alls í þessu útkalli, að þeim meðtöldum sem þegar eru sendir? Auður reitur merkir óþekkt.",
    "How many does the hospital take in all in this incident, with those already sent? A blank means not known.",
  ],
  notWhole: ["Skrifaðu heilar tölur.", "Write whole numbers."],

  atHospital: ["Móttaka á sjúkrahúsi", "Arrivals at a hospital"],
  arrive: ["Skrá komu", "Record arrival"],
  howTo: ["Sláðu inn númer spjalds eða skannaðu það.", "Type or scan the tag."],
  needTag: ["Ekkert skráð. Fyrst númer spjalds.", "Nothing recorded. First the tag."],
  already: [
    (tag: string) => `${tag} er þegar skráður hér.`,
    (tag: string) => `${tag} is already recorded here.`,
  ],
  uncounted: [
    (tag: string) => `${tag} er skráður, en engin talning á honum hefur borist. Athugaðu númerið.`,
    (tag: string) => `${tag} is recorded, but no count of it has come. Check the number.`,
  ],
  remains: [
    (tag: string) => `${tag} er skráð, en var talið sem líkamsleifar. Athugaðu númerið.`,
    (tag: string) => `${tag} is recorded, but was counted as body parts. Check the number.`,
  ],
  here: [(n: number) => `Skráðir hér: ${n}`, (n: number) => `Recorded here: ${n}`],
  ownHere: [
    (n: number) => `Skráðir í þessum síma: ${n}`,
    (n: number) => `Recorded on this phone: ${n}`,
  ],
  coming: [(n: number) => `Á leiðinni: ${n}`, (n: number) => `On the way: ${n}`],
  arrivalStays: [
    (tag: string) => `Koma á sjúkrahús stendur áfram á ${tag}. Láttu stjórn vita.`,
    (tag: string) => `The arrival at hospital stays under ${tag}. Tell command.`,
  ],
});
