import { defineTexts } from "./language.ts";
import { TABS } from "./tabs.ts";

/** Each screen's name, as tabs and the menu show it. */
export const screenNames = defineTexts({
  ...TABS,
  field: ["Beiðnir og staða", "Requests and reports"],
  answers: ["Svör við boðun", "Answers to the call-out"],
  paper: ["Talningablöð", "Tally sheets"],
  handover: ["Afhending", "Hand-over"],
  editor: ["Breyta gátlista", "Edit the checklist"],
  printout: ["Prenta gátlista", "Print checklists"],
  readiness: ["Viðbúnaður", "Readiness"],
  guide: ["Leiðbeiningar", "Guide"],
  notifications: ["Tilkynningar", "Notifications"],
  level: ["Velja stig", "Pick the level"],
  take: ["Hlutverk og svæði", "Roles and areas"],
  queue: ["Sendingar", "Sending"],
  rescue: ["Neyðarafrit", "Rescue file"],
  join: ["Slá inn kóða", "Enter a code"],
});
