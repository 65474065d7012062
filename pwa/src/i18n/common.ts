import { NoSignal } from "../sync/http.ts";
import { defineTexts } from "./language.ts";

export const common = defineTexts({
  exercise: ["ÆFING", "ÆFING · EXERCISE"],
  real: ["Raunverulegt", "Real"],
  level: ["Stig", "Level"],
  scope: ["Umfang", "Scope"],
  activate: ["Virkja áætlun", "Activate the plan"],
  onBoard: [(n: number) => `${n} um borð`, (n) => `${n} on board`],
  more: ["Nánar", "Details"],
  back: ["Til baka", "Back"],
  cancel: ["Hætta við", "Cancel"],
  close: ["Loka", "Close"],
  save: ["Vista", "Save"],
  undo: ["Afturkalla", "Undo"],
  print: ["Prenta", "Print"],
  unsent: ["ósent", "unsent"],
  carried: ["óstaðfest", "unconfirmed"],
  noSignal: ["Ekkert samband við þjóninn.", "No contact with the server."],
  refused: [
    (cause: string) => `Þjónninn hafnaði þessu: ${cause}`,
    (cause) => `The server refused this: ${cause}`,
  ],
  minutes: [(n: number) => `${n} mín.`, (n) => `${n} min`],
  hours: [(n: number) => `${n} klst.`, (n) => `${n} h`],
  days: [(n: number) => `${n} d.`, (n) => `${n} days`],
});

export function describeError(error: unknown): string {
  if (error instanceof NoSignal) return common.noSignal;
  return common.refused(error instanceof Error ? error.message : String(error));
}
