import { defineTexts } from "../../i18n/language.ts";

export const list = defineTexts({
  lists: ["Listarnir mínir", "My lists"],
  myUnit: ["Einingin", "My unit"],
  takeUp: ["Taka að mér hlutverk eða svæði", "Take up a role or an area"],
  handOver: ["Láta af þessu", "Give this up"],
  moved: ["fært í þessu útkalli", "moved for this call-out"],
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
  skip: ["Sleppa", "Skip"],
  note: ["Athugasemd (engin nöfn þolenda)", "Note (no casualties' names)"],
  more: [(item: string) => `Sleppa eða skrifa: ${item}`, (item) => `Skip or add a note: ${item}`],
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
  tookOver: [
    (name: string, what: string) => `${name} tók við af þér: ${what}`,
    (name, what) => `${name} took over from you: ${what}`,
  ],
});
