import { defineTexts, plural } from "../../i18n/language.ts";

export const count = defineTexts({
  choosePost: ["Hvar telur þú?", "Where are you counting?"],
  post: ["Talningarstaður", "Post"],
  direction: ["Fólk sem", "People who are"],
  arriving: ["Kemur inn", "Coming in"],
  leaving: ["Fer út", "Going out"],
  start: ["Byrja að telja", "Start counting"],
  change: ["Breyta", "Change"],
  in: ["Inn", "In"],
  out: ["Út", "Out"],

  tag: ["Númer spjalds", "Tag number"],
  noTag: ["Án spjalds", "No tag"],
  erase: ["Stroka út", "Erase"],
  scan: ["Skanna", "Scan"],
  keys: ["Lyklaborð", "Keypad"],
  bystander: ["Ekki um borð", "Not on board"],
  remains: ["Líkamsleifar", "Body parts"],
  remainsKey: ["Líkams\u00adleifar", "Body parts"],
  colour: ["Litur", "Colour"],
  howTo: ["Sláðu inn númer og ýttu á lit.", "Type the tag, then tap a colour."],
  needTag: [
    "Ekkert talið. Sláðu fyrst inn númer eða veldu „Án spjalds“.",
    "Nothing counted. First type the tag, or tap ‘No tag’.",
  ],
  tooLong: ["Of langt til að vera númer spjalds.", "Too long to be a tag number."],
  passedOver: [
    (tag: string) => `${tag} var ekki talið: lit vantaði.`,
    (tag) => `${tag} was not counted: it got no colour.`,
  ],
  odd: [
    (shapes: string) => `Númerið er ólíkt spjöldum áætlunarinnar (${shapes}). Það má samt telja.`,
    (shapes) => `This is unlike the plan’s tags (${shapes}). It can still be counted.`,
  ],
  oddCounted: [
    (tag: string, shapes: string) =>
      `${tag} var talið, en er ólíkt spjöldum áætlunarinnar (${shapes}).`,
    (tag, shapes) => `${tag} was counted, but is unlike the plan’s tags (${shapes}).`,
  ],
  notSaved: [
    (tag: string) => `${tag} vistaðist ekki. Teldu aftur.`,
    (tag) => `${tag} was not saved. Count it again.`,
  ],
  already: [
    (time: string) => `Þegar talið hér kl. ${time}.`,
    (time) => `Already counted here at ${time}.`,
  ],
  before: ["Áður", "Before"],
  markTag: [
    "Skrifaðu „ekki um borð“ á spjaldið, svo að næsti staður viti það.",
    "Write ‘not on board’ on the tag, so that the next post knows.",
  ],

  camera: ["Myndavél", "Camera"],
  torch: ["Ljós", "Light"],
  cameraDenied: [
    "Myndavélin er ekki leyfð. Leyfðu hana í stillingum símans eða sláðu númerið inn.",
    "The camera is not allowed. Allow it in the phone’s settings, or type the tag.",
  ],
  cameraInsecure: [
    "Myndavélin virkar aðeins um HTTPS. Sláðu númerið inn.",
    "The camera works only over HTTPS. Type the tag.",
  ],
  cameraFailed: [
    "Ekki tókst að ræsa skannann. Sláðu númerið inn.",
    "The scanner could not start. Type the tag.",
  ],

  nothingYet: ["Ekkert talið hér í þessum síma.", "Nothing counted here on this phone."],
  undone: ["Afturkallað", "Undone"],
  redo: ["Skrá aftur", "Redo"],
  people: [(n: number) => plural(n, "maður", "manns"), (n) => plural(n, "person", "people")],
  recent: ["Síðustu færslur", "Recent entries"],
  whose: ["Færslur úr", "Entries from"],
  fromThis: ["Þessum síma", "This phone"],
  fromAll: ["Öllum símum hér", "All phones here"],
  older: ["Sýna eldri", "Show older"],

  whoLeaves: ["Hverjir fara?", "Who is leaving?"],
  nobodyKnown: [
    "Þessi sími veit ekki um neinn hér. Hægt er að telja hvern sem er með því að slá inn númer.",
    "This phone knows of nobody here. Anyone can be counted by typing their tag.",
  ],
  notListed: [
    (tag: string) => `${tag} er ekki á listanum. Teldu út með „Slá inn númer“.`,
    (tag) => `${tag} is not on the list. Count them out with ‘Type a tag’.`,
  ],
  typeTag: ["Slá inn númer", "Type a tag"],
  list: ["Listi", "List"],
  allOf: ["Velja alla", "Select all"],
  next: [(n: number) => `Áfram (${n})`, (n) => `Next (${n})`],
  whereTo: ["Hvert er farið?", "Where to?"],
  destination: ["Áfangastaður", "Destination"],
  elsewhere: ["Annar staður", "Somewhere else"],
  unknown: ["Óvíst hvert", "Not known"],
  vehicle: ["Farartæki (má sleppa)", "Vehicle (optional)"],
  countOut: [(n: number) => `Telja út (${n})`, (n) => `Count out (${n})`],
  proceed: ["Áfram", "Next"],

  overview: ["Yfirlit", "Tally"],
  thisPhone: ["þessi sími", "this phone"],
  allAt: [(time: string) => `allir ${time}`, (time) => `all ${time}`],
  phoneAlone: [
    (time: string) => `Aðeins talning þessa síma, kl. ${time}.`,
    (time) => `This phone’s count alone, at ${time}.`,
  ],
  wholePost: [
    (time: string) => `Allur staðurinn, miðað við það sem borist hafði kl. ${time}.`,
    (time) => `The whole post, by what had arrived at ${time}.`,
  ],
  radio: ["Til að lesa í talstöð", "To read over the radio"],
  ofThemUntagged: [(n: number) => `Þar af ${n} án spjalds.`, (n) => `${n} of them without a tag.`],
  ofThemBystanders: [
    (n: number) => `Þar af ${n} ekki um borð.`,
    (n) => `${n} of them not on board.`,
  ],
  remainsApart: [
    (n: number) => `Líkamsleifar, taldar sér: ${n}.`,
    (n) => `Body parts, counted apart: ${n}.`,
  ],
  total: ["Alls", "Total"],
  present: ["Hér núna", "Here now"],
  sheet: ["Talningablað", "Tally sheet"],

  reassess: ["Endurmeta eða gefa spjald", "Reassess or give a tag"],
  choosePerson: ["Veldu þann sem á að endurmeta eða fær spjald.", "Choose the person."],
  othersUntagged: [
    "Sá sem var talinn án spjalds í öðrum síma fær spjald í þeim síma eða hjá talningarmanni.",
    "Someone counted without a tag on another phone gets it on that phone, or on a counter’s.",
  ],
  giveTag: ["Gefa spjald", "Give a tag"],
  newColour: ["Veldu litinn sem gildir núna.", "Tap the colour that holds now."],

  estimate: ["Fyrsta mat", "First estimate"],
  estimateHelp: [
    "Mat björgunarstjóra á fjölda eftir lit. Það birtist við hlið talningarinnar og bætist aldrei við hana.",
    "The rescue chief’s estimate by colour. It is shown beside the count and never added to it.",
  ],
  headcount: ["Staðfesta fjölda", "Head count"],
  headcountRow: ["Staðfest", "Head count"],
  headcountHelp: [
    "Teldu alla sem eru hér núna, með spjald eða án. Stjórnendur sjá ef tölunum ber ekki saman við talninguna.",
    "Count everyone who is here now, tagged or not. Command sees any difference from the log.",
  ],
  notWhole: ["Sláðu inn heila tölu frá 0 til 9999.", "Type a whole number from 0 to 9999."],
  more: [(colour: string) => `${colour}: einum fleiri`, (colour) => `${colour}: one more`],
  fewer: [(colour: string) => `${colour}: einum færri`, (colour) => `${colour}: one fewer`],
  saveFigures: [(n: number) => `Vista (alls ${n})`, (n) => `Save (${n} in all)`],
});

export const colourCounts = defineTexts({
  red: [(n: number) => plural(n, "rauður", "rauðir"), (n) => `${n} red`],
  yellow: [(n: number) => plural(n, "gulur", "gulir"), (n) => `${n} yellow`],
  green: [(n: number) => plural(n, "grænn", "grænir"), (n) => `${n} green`],
  black: [(n: number) => plural(n, "svartur", "svartir"), (n) => `${n} black`],
});
