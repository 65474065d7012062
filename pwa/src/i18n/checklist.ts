/** The words around a checklist, whether it is ticked, read, edited or printed. */

import { defineTexts } from "./language.ts";

export const listWords = defineTexts({
  talkGroup: ["Talhópur", "Talk group"],
  place: ["Staður", "Place"],
  noDuties: [
    "Áætlunin felur þessari einingu engin verkefni á þessu stigi.",
    "The plan gives this unit no duties at this level.",
  ],
  noTasks: ["Hér eru engin verkefni á þessu stigi.", "There are no tasks here at this level."],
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
  uncertain: ["Óvíst í áætlun", "Uncertain in the plan"],
  conflict: ["Ósamræmi í áætlun", "The plan contradicts itself"],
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
