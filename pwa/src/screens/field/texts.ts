import { defineTexts } from "../../i18n/language.ts";

/** A request stores the Icelandic word, so that each phone can show it in its own language. */
export const USUAL = [
  { is: "Börur", en: "Stretchers" },
  { is: "Læknir", en: "A doctor" },
  { is: "Flutningur", en: "Transport" },
  { is: "Mannskapur", en: "More hands" },
];

export const field = defineTexts({
  report: ["Stöðuskýrsla", "Report"],
  requests: ["Beiðnir", "Requests"],
  rollcall: ["Liðskönnun", "Roll call"],
  radio: ["Ósent. Notaðu talstöð.", "Unsent. Use the radio."],
  unseen: [
    "Ekki víst að stjórn sjái þetta. Notaðu talstöð.",
    "Command may not see this. Use the radio.",
  ],
  sent: ["Sent", "Sent"],
  ago: [(length: string) => `fyrir ${length}`, (length) => `${length} ago`],
});

export const asking = defineTexts({
  title: ["Hvað vantar? Ein snerting sendir.", "What do you need? One tap sends."],
  urgent: ["Áríðandi", "Urgent"],
  number: ["Fjöldi fyrst", "First, how many"],
  other: ["Annað", "Something else"],
  send: ["Senda beiðni", "Send the request"],
  ours: ["Beiðnir hópsins", "Your team's requests"],
  theirs: ["Beiðnir annarra", "Others' requests"],
  settled: ["Afgreiddar beiðnir", "Settled requests"],
  unanswered: ["Ósvaraðar beiðnir", "Unanswered requests"],
  awaited: ["Áríðandi beiðnir á leiðinni", "Urgent requests on the way"],
  open: ["Sent, ósvarað", "Sent, not answered"],
  waits: ["Ósvarað", "Not answered"],
  coming: ["Á leiðinni", "Coming"],
  declined: ["Hafnað", "Declined"],
  done: ["Afgreitt", "Done"],
  decline: ["Hafna", "Decline"],
  note: ["Skýring með svari", "Note with the answer"],
  undoAnswer: ["Afturkalla svar", "Undo the answer"],
});

export const reporting = defineTexts({
  location: ["Nákvæm staðsetning", "Exact location"],
  hazards: ["Hættur", "Hazards"],
  access: ["Aðkoma", "Access"],
  casualties: ["Fjöldi þolenda", "Number of casualties"],
  needs: ["Bjargir sem vantar", "Services needed"],
  type: ["Tegund atviks", "Type of incident"],
  from: [(who: string) => `Þetta er ${who}.`, (who) => `This is ${who}.`],
  unknown: ["ekki vitað", "not known"],
  estimate: ["Fyrsta mat", "First estimate"],
  words: ["Lestu í talstöð", "Read on the radio"],
  send: ["Senda skýrslu", "Send the report"],
  latest: ["Nýjustu stöðuskýrslur", "Latest reports"],
});

export const calling = defineTexts({
  question: ["Eru allir í hópnum hjá þér?", "Is all of your team with you?"],
  ours: ["Svar hópsins", "Your team's answer"],
  all: ["Allir hér", "All here"],
  short: ["Einhvern vantar", "Someone is missing"],
  change: ["Breyta svari", "Change the answer"],
  present: ["Á staðnum", "Present"],
  expected: ["Eiga að vera", "Expected"],
  send: ["Senda svar", "Send the answer"],
  none: ["Engin liðskönnun hefur borist þessum síma.", "No roll call has reached this phone."],
  where: ["Hverjir eiga að svara", "Who is to answer"],
  everyone: ["Allir hópar", "All teams"],
  start: ["Hefja liðskönnun", "Call the roll"],
  again: ["Hefja nýja liðskönnun", "Call the roll again"],
  missing: [(n: number) => `${n} vantar`, (n) => `${n} missing`],
  of: [(n: number, all: number) => `${n} af ${all}`, (n, all) => `${n} of ${all}`],
  silent: [
    (n: number) => `Hópar sem hafa ekki svarað: ${n}`,
    (n) => `Teams that have not answered: ${n}`,
  ],
  notSafe: [
    "Ekki er vitað hvort þeir eru óhultir. Kallaðu í þá í talstöð.",
    "Nobody knows whether they are safe. Call them on the radio.",
  ],
  complete: [
    (n: number) => `Hópar með alla á staðnum: ${n}`,
    (n) => `Teams with all present: ${n}`,
  ],
  limits: [
    (time: string) => `Staðan ${time}. Hópur sem hefur ekkert sent er ekki á listanum.`,
    (time) => `As of ${time}. A team that has sent nothing is not listed.`,
  ],
  partial: [
    "Þessi sími fréttir ekki af öllum hópum, svo fleiri gætu átt eftir að svara. Spyrðu stjórn.",
    "This phone does not hear of every team, so more may be silent. Ask command.",
  ],
});
