import { defineTexts } from "../../../i18n/language.ts";

export const printout = defineTexts({
  checklist: ["Gátlisti", "Checklist"],
  allLevels: ["Öll stig", "All levels"],
  item: ["Verkefni", "Item"],
  time: ["Klukkan", "Time"],
  initials: ["Upphafsstafir", "Initials"],
  blanks: [
    "Dagsetning: ________________  Fyllt út af: ______________________________",
    "Date: ________________  Filled in by: ______________________________",
  ],
  end: ["Hér endar listinn.", "The list ends here."],
  printed: [(date: string) => `Prentað ${date}.`, (date) => `Printed ${date}.`],
  ofIncident: [
    "Þetta eru listar útkallsins sem stendur yfir. Nýrri útgáfa tekur við þegar því lýkur.",
    "These are the lists of the call-out under way. A newer revision takes over when it ends.",
  ],
});

export const kindNames = defineTexts({
  unit: ["Einingar", "Units"],
  role: ["Hlutverk", "Roles"],
  area: ["Svæði", "Areas"],
});
