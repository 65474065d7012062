import { defineTexts } from "./language.ts";

export const list = defineTexts({
  lists: ["Listarnir mínir", "My lists"],
  myUnit: ["Einingin", "My unit"],
  takeUp: ["Taka að mér hlutverk eða svæði", "Take up a role or an area"],
  handOver: ["Láta af þessu", "Give this up"],
  talkGroup: ["Talhópur", "Talk group"],
  place: ["Staður", "Place"],
  moved: ["fært í þessu útkalli", "moved for this call-out"],
  progress: [
    (done: number, total: number) => `${done} af ${total} lokið`,
    (done, total) => `${done} of ${total} done`,
  ],
  skippedCount: [(n: number) => `${n} sleppt`, (n) => `${n} skipped`],
  noDuties: [
    "Áætlunin felur þessari einingu engin verkefni á þessu stigi.",
    "The plan gives this unit no duties at this level.",
  ],
  noTasks: ["Hér eru engin verkefni á þessu stigi.", "There are no tasks here at this level."],
  notCalled: [
    "Einingin er ekki á boðunarlista þessa stigs.",
    "This unit is not on this level's call-out list.",
  ],
  unitGone: [
    "Einingin þín er ekki í þessari útgáfu áætlunarinnar.",
    "Your unit is not in this revision of the plan.",
  ],
  ifApplicable: ["ef við á", "if applicable"],
  ownItem: ["viðbót einingar", "unit's own"],
  done: ["Lokið", "Done"],
  skipped: ["Sleppt", "Skipped"],
  doneAt: [
    (stage: string, time: string) => `Áður lokið: ${stage}, ${time}`,
    (stage, time) => `Done at ${stage}, ${time}`,
  ],
  skippedAt: [
    (stage: string, time: string) => `Áður sleppt: ${stage}, ${time}`,
    (stage, time) => `Skipped at ${stage}, ${time}`,
  ],
  skip: ["Sleppa", "Skip"],
  note: ["Athugasemd (engin nöfn þolenda)", "Note (no casualties' names)"],
  more: [(item: string) => `Sleppa eða skrifa: ${item}`, (item) => `Skip or add a note: ${item}`],
  uncertain: ["Óvíst í áætlun", "Uncertain in the plan"],
  conflict: ["Ósamræmi í áætlun", "The plan contradicts itself"],
  idle: [
    "Gátlistinn birtist hér þegar útkall berst. Heyrir þú útkall í talstöð eða SMS? Veldu þá stigið og byrjaðu strax.",
    "The checklist appears here when a call-out arrives. Heard one on the radio or by SMS? Pick the level and start at once.",
  ],
  changeLevel: ["Annað stig í talstöðinni?", "Another level on the radio?"],
  kind: ["Tegund", "Kind"],
  start: ["Opna gátlista", "Open the checklist"],
  pickHelp: [
    "Valið gildir aðeins í þessum síma, þar til hann heyrir frá aðgerðastjórn. Það boðar engan.",
    "The pick holds on this phone alone, until it hears from command. It calls nobody out.",
  ],
  dropPick: ["Hætta við handvalið stig", "Drop the level picked by hand"],
  openIncidents: ["Opin útköll", "Open call-outs"],
  realFirst: [
    "Raunverulegt útkall gengur fyrir æfingu.",
    "A real call-out comes before an exercise.",
  ],
  usual: ["Oftast hjá þinni einingu", "Usually your unit's"],
  roles: ["Hlutverk", "Roles"],
  areas: ["Svæði", "Areas"],
  vacant: ["Enginn skráður, svo síminn viti", "Nobody, as far as this phone knows"],
  take: ["Taka að mér", "Take up"],
  takeOver: ["Taka við", "Take over"],
  share: ["Vinna með", "Join"],
  open: ["Opna listann", "Open the list"],
  tookOver: [
    (name: string, what: string) => `${name} tók við af þér: ${what}`,
    (name, what) => `${name} took over from you: ${what}`,
  ],
  source: [
    (title: string, version: string, date: string) => `${title}, útgáfa ${version}, ${date}`,
    (title, version, date) => `${title}, version ${version}, ${date}`,
  ],
  modelWritten: [
    "Mállíkan orðaði listann upp úr útgefinni áætlun. Eigandi hennar hefur ekki samþykkt orðalagið.",
    "The wording is model-written from the published plan, and not approved by its owner.",
  ],
  checked: [
    (name: string, date: string) => `Einingin bar listann saman við áætlunina: ${name}, ${date}.`,
    (name, date) => `The unit has checked this list against the plan: ${name}, ${date}.`,
  ],
});
