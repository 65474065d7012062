import { defineTexts } from "./language.ts";

/** Each screen's name, as tabs and the menu show it. */
export const screenNames = defineTexts({
  list: ["Listi", "List"],
  count: ["Talning", "Count"],
  board: ["Staða", "Board"],
  teams: ["Hópar", "Teams"],
  reference: ["Handbók", "Reference"],
  command: ["Virkjun og stjórn", "Activation and command"],
  casualties: ["Þolendur", "Casualties"],
  answers: ["Svör við boðun", "Answers to the call-out"],
  resources: ["Bjargir og MÓT", "Resources and MÓT"],
  log: ["Dagbók og skilaboð", "Log and messages"],
  paper: ["Talningablöð", "Tally sheets"],
  incidents: ["Fyrri útköll", "Past call-outs"],
  editor: ["Breyta gátlista", "Edit the checklist"],
  printout: ["Prenta gátlista", "Print checklists"],
  people: ["Fólk og símar", "People and phones"],
  readiness: ["Viðbúnaður", "Readiness"],
  guide: ["Leiðbeiningar", "Guide"],
  notifications: ["Tilkynningar", "Notifications"],
  level: ["Velja stig", "Pick the level"],
  take: ["Hlutverk og svæði", "Roles and areas"],
  queue: ["Sendingar", "Sending"],
  rescue: ["Neyðarafrit", "Rescue file"],
  join: ["Slá inn kóða", "Enter a code"],
  more: ["Meira", "More"],
});
