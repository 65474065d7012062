import { defineTexts } from "../../i18n/language.ts";

export const list = defineTexts({
  lists: ["Listarnir mínir", "My lists"],
  myUnit: ["Einingin", "My unit"],
  ask: ["Beiðni, skýrsla", "Ask, report"],
  pass: ["Afhending", "Hand-over"],
  takeUp: ["Hlutverk", "Roles"],
  handOver: ["Láta af þessu", "Give this up"],
  progress: [
    (done: number, total: number) => `${done} af ${total} lokið`,
    (done, total) => `${done} of ${total} done`,
  ],
  skippedCount: [(n: number) => `${n} sleppt`, (n) => `${n} skipped`],
  notCalled: [
    "Einingin er ekki á boðunarlista þessa stigs.",
    "This unit is not on this level's call-out list.",
  ],
  unitGone: [
    "Einingin þín er ekki í þessari útgáfu áætlunarinnar.",
    "Your unit is not in this revision of the plan.",
  ],
  skip: ["Sleppa verki", "Skip"],
  note: ["Athugasemd (engin nöfn þolenda)", "Note (no casualties' names)"],
  more: [(item: string) => `Sleppa eða skrifa: ${item}`, (item) => `Skip or add a note: ${item}`],
  changeLevel: ["Annað stig", "Other level"],
  newCallOut: ["Nýtt útkall", "New call-out"],
  nobodyCalled: ["Enginn hefur verið boðaður.", "Nobody has been called."],
  over: ["Verkefnin hér að neðan gilda ekki lengur.", "The duties below no longer apply."],
  others: ["Verkefni annarra", "Others' duties"],
  fresh: ["Nýtt", "New"],
  again: ["Aftur", "Again"],
  unticked: ["Hakið var tekið af", "The tick was removed"],
  tookOver: [
    (name: string, what: string) => `${name} tók við af þér: ${what}`,
    (name, what) => `${name} took over from you: ${what}`,
  ],
});
