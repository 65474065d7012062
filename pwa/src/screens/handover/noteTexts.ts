import { defineTexts, plural } from "../../i18n/language.ts";

export const unconfirmed = defineTexts({
  unaccounted: ["Ófundnir samkvæmt þessum síma", "Unaccounted for, by this phone"],
  accounted: ["Taldir samkvæmt þessum síma", "Accounted for, by this phone"],
  onBoard: [(n: number) => ` af ${n} um borð`, (n) => ` of ${n} on board`],
  untagged: [(n: number) => ` · ${n} án spjalds`, (n) => ` · ${n} without a tag`],
  includes: [
    (n: number) => `Með ${plural(n, "óstaðfestri færslu", "óstaðfestum færslum")}`,
    (n) => `Includes ${plural(n, "unconfirmed entry", "unconfirmed entries")}`,
  ],
  source: [
    (unit: string, time: string, age: string) => `${unit}, ${time}, fyrir ${age}`,
    (unit, time, age) => `${unit}, ${time}, ${age} ago`,
  ],
  oldest: [(n: number) => `${n} símum, elst`, (n) => `${n} phones, the oldest`],
  from: [(from: string) => `frá ${from}`, (from) => `from ${from}`],
});
