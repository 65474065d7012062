/** The screens that can be tabs. The first screen needs no other names. */

import { defineTexts } from "./language.ts";

export const TABS = {
  list: ["Listi", "List"],
  count: ["Talning", "Count"],
  board: ["Staða", "Board"],
  teams: ["Hópar", "Teams"],
  reference: ["Handbók", "Reference"],
  command: ["Virkjun og stjórn", "Activation and command"],
  casualties: ["Þolendur", "Casualties"],
  resources: ["Bjargir og MÓT", "Resources and MÓT"],
  log: ["Dagbók og skilaboð", "Log and messages"],
  incidents: ["Fyrri útköll", "Past call-outs"],
  people: ["Fólk og símar", "People and phones"],
  more: ["Meira", "More"],
} satisfies Record<string, [string, string]>;

export const tabNames = defineTexts(TABS);
export type TabName = keyof typeof TABS;
