/** Apart from the list's own texts, which load with the first screen. */

import { defineTexts } from "../../i18n/language.ts";

export const takeTexts = defineTexts({
  usual: ["Oftast hjá þinni einingu", "Usually your unit's"],
  roles: ["Hlutverk", "Roles"],
  areas: ["Svæði", "Areas"],
  vacant: ["Enginn skráður, svo síminn viti", "Nobody, as far as this phone knows"],
  heldBy: [(names: string) => `Nú: ${names}`, (names) => `Now: ${names}`],
  take: ["Taka að mér", "Take up"],
  takeOver: ["Taka við", "Take over"],
  share: ["Vinna með", "Join"],
  duties: ["Verkefni á þessu stigi", "Duties at this level"],
  mine: ["Hjá þér", "Yours"],
  open: ["Opna listann", "Open the list"],
});
