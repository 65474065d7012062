import { defineTexts, plural } from "../../i18n/language.ts";

export const count = defineTexts({
  choosePost: ["Hvar telur þú?", "Where are you counting?"],
  start: ["Byrja að telja", "Start counting"],
  changePost: ["skipta um stað", "change post"],
  direction: ["Inn eða út", "In or out"],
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
  otherColour: ["Annar litur", "Other colour"],
  howTo: ["Sláðu inn númer, svo lit.", "Type the tag, then a colour."],
  howToRemains: [
    "Líkamsleifar: númer eða „Án spjalds“, svo svartur.",
    "Body parts: a tag or ‘No tag’, then black.",
  ],
  needTag: [
    "Ekkert talið. Fyrst númer eða „Án spjalds“.",
    "Nothing counted. First a tag, or ‘No tag’.",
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
  twice: [
    (tag: string) => `${tag} hafði þegar verið talið hér og telst einu sinni.`,
    (tag) => `${tag} had been counted here already, and counts once.`,
  ],
  notSeen: ["Ekki talið inn hér í þessum síma.", "Not counted in here on this phone."],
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
  noneYet: [
    (way: string) => `Enginn talinn ${way.toLowerCase()} í þessum síma.`,
    (way) => `Nobody counted ${way.toLowerCase()} on this phone.`,
  ],
  undone: ["Afturkallað", "Undone"],
  redo: ["Skrá aftur", "Redo"],
  recent: ["Leiðrétta færslu", "Correct an entry"],
  correct: ["Leiðrétta", "Correct"],
  corrected: [(was: string) => `Leiðrétt, var ${was}`, (was) => `Corrected from ${was}`],
  reassessed: [(was: string) => `Endurmat, var ${was}`, (was) => `Reassessed from ${was}`],
  find: ["Leita að númeri", "Find a tag"],
  noMatch: ["Ekkert númer passar.", "No tag matches."],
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
  hospitals: ["Á sjúkrahús", "To hospital"],
  posts: ["Á annan talningarstað", "To another post"],
  elsewhere: ["Annar staður", "Somewhere else"],
  unknown: ["Óvíst hvert", "Not known"],
  vehicle: ["Farartæki (má sleppa)", "Vehicle (optional)"],
  countOut: [(n: number) => `Telja út (${n})`, (n) => `Count out (${n})`],
  proceed: ["Áfram", "Next"],

  overview: ["Yfirlit", "Tally"],
  thisPhone: ["Aðeins talning þessa síma", "Only this phone’s counts"],
  allAt: [
    (time: string) => `Talning allra síma til ${time}`,
    (time) => `All phones’ counts to ${time}`,
  ],
  longest: [(who: string) => `Rauður lengst: ${who}`, (who) => `Longest red: ${who}`],
  noRed: ["Enginn rauður bíður", "No red is waiting"],
  now: [(post: string) => `${post} núna`, (post) => `${post} now`],
  passed: [
    (came: number, left: number) => `Alls ${came} inn og ${left} út.`,
    (came, left) => `In all, ${came} in and ${left} out.`,
  ],
  unarrived: [
    (n: number) => `Talin út án þess að hafa verið talin inn hér: ${n}.`,
    (n) => `Counted out without having been counted in here: ${n}.`,
  ],
  movedOn: [
    (n: number) => `Talin annars staðar síðan, en aldrei út héðan: ${n}.`,
    (n) => `Counted elsewhere since, but never out of here: ${n}.`,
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
  choosePerson: [
    "Veldu þann sem á að endurmeta eða fær spjald. Tíminn er biðin hér.",
    "Choose someone to reassess or give a tag. The time is their wait here.",
  ],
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
