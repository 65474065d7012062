import { defineTexts } from "../../i18n/language.ts";

export const inbox = defineTexts({
  message: ["Skilaboð", "Message"],
  task: ["Verkefni", "Task"],
  read: ["Lesið", "Read"],
  done: ["Lokið", "Done"],
  more: [(n: number) => `Sjá allt (${n})`, (n) => `See all (${n})`],
});
