/** Only what the first screen needs. The rest is in the other files of texts here. */

import { formatTime } from "../../i18n/format.ts";
import { defineTexts, plural } from "../../i18n/language.ts";
import type { Answer } from "../../state/answer.ts";
import type { Plan } from "../../state/plan.ts";

export const callout = defineTexts({
  ask: ["Svaraðu boðuninni", "Answer the call-out"],
  given: ["Svar", "Answer"],
  coming: ["Á leiðinni", "On our way"],
  notComing: ["Komumst ekki", "Cannot come"],
  add: ["Skrá fjölda og tíma", "Add how many and when"],
  change: ["Breyta", "Change"],
  people: [(n: number) => plural(n, "maður", "manns"), (n) => plural(n, "person", "people")],
  arrival: [(time: string) => `koma ${time}`, (time) => `due ${time}`],
});

export function describeAnswer(plan: Plan, { coming, people, arrival }: Answer): string {
  if (!coming) return callout.notComing;
  const when = arrival && Date.parse(arrival) && callout.arrival(formatTime(plan, arrival));
  return [callout.coming, people && callout.people(people), when].filter(Boolean).join(" · ");
}
