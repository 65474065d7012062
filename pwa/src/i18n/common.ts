import { NoSignal } from "../sync/http.ts";
import { defineTexts } from "./language.ts";

export const common = defineTexts({
  exercise: ["ÆFING", "ÆFING · EXERCISE"],
  real: ["Raunverulegt", "Real"],
  level: ["Stig", "Level"],
  scope: ["Umfang", "Scope"],
  scopeOnBoard: ["Umfang (fjöldi um borð)", "Scope (number on board)"],
  activate: ["Virkja áætlun", "Activate the plan"],
  onBoard: [(n: number) => `${n} um borð`, (n) => `${n} on board`],
  superseded: [
    "Þessi útgáfa áætlunarinnar er fallin úr gildi og er aðeins ætluð til æfinga.",
    "This edition of the plan is superseded, and is meant for exercises only.",
  ],
  overruled: [
    (time: string) => `Afboðað var ${time}, en stiginu var breytt eftir það. Útkallið er enn opið.`,
    (time) =>
      `There was a stand-down at ${time}, but the level changed after it. It is still open.`,
  ],
  more: ["Nánar", "Details"],
  back: ["Til baka", "Back"],
  cancel: ["Hætta við", "Cancel"],
  close: ["Loka", "Close"],
  save: ["Vista", "Save"],
  undo: ["Afturkalla", "Undo"],
  print: ["Prenta", "Print"],
  copied: ["Afritað.", "Copied."],
  notCopied: [
    "Ekki tókst að afrita. Skrifaðu kóðann hjá þér.",
    "It could not be copied. Write it down.",
  ],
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

export const roleNames = defineTexts({
  member: ["Liðsmaður", "Member"],
  counter: ["Talningarmaður", "Counter"],
  chief: ["Stjórnandi einingar", "Chief"],
  command: ["Aðgerðastjórnandi", "Command"],
  admin: ["Umsjónarmaður", "Admin"],
});

export function describeError(error: unknown): string {
  if (error instanceof NoSignal) return common.noSignal;
  return common.refused(error instanceof Error ? error.message : String(error));
}
