import { defineTexts, plural } from "../../../i18n/language.ts";

export const lists = defineTexts({
  units: ["Einingar", "Units"],
  shared: ["Hlutverk og svæði", "Roles and areas"],
  search: ["Leita að einingu eða hópi", "Find a unit or a team"],
  filter: ["Sýna aðeins", "Show only"],
  noMatch: ["Ekkert fannst.", "Nothing was found."],
  finished: [
    (n: number) => `✓ Hafa lokið listanum (${n})`,
    (n) => `✓ Have finished their list (${n})`,
  ],
  phoneless: [(n: number) => `Enginn sími (${n})`, (n) => `No phone (${n})`],
  unknown: [(n: number) => `Ekkert skráð (${n})`, (n) => `Nothing recorded (${n})`],
  uncalled: [(n: number) => `Ekki boðaðar (${n})`, (n) => `Not called (${n})`],
  vacancies: [(n: number) => `Ómönnuð (${n})`, (n) => `Vacant (${n})`],
  notCalled: ["Ekki boðuð", "Not called"],
  skippedCount: [(n: number) => `${n} sleppt`, (n) => `${n} skipped`],
  overdueCount: [(n: number) => `${n} yfir tímamörkum`, (n) => `${n} overdue`],
  progress: [
    (done: number, all: number) => `${done} af ${all} lokið`,
    (done, all) => `${done} of ${all} done`,
  ],
  noDuties: ["Engin verkefni", "No duties"],
  noPhone: ["Enginn sími", "No phone"],
  noEntry: ["Ekkert skráð", "Nothing recorded"],
  notReached: ["Ekki náðst í", "Not reached"],
  noAnswer: ["Ekki svarað", "No answer"],
  silentSince: [(time: string) => `Þögn frá ${time}`, (time) => `Silent since ${time}`],
  heard: [
    (n: number, all: number) => `Heyrist í ${n} af ${plural(all, "síma", "símum")}`,
    (n, all) => `${n} of ${plural(all, "phone", "phones")} heard`,
  ],
  synced: [(time: string) => `Samband ${time}`, (time) => `Synced ${time}`],
  lastEntry: [(time: string) => `Skráði síðast ${time}`, (time) => `Last entry ${time}`],
  answered: [(time: string) => `Svaraði ${time}`, (time) => `Answered ${time}`],
  late: [
    (time: string) => `Átti að koma ${time}, ekki skráð á MÓT`,
    (time) => `Was due ${time}, not checked in at MÓT`,
  ],
  vacant: ["Ómannað", "Vacant"],
  since: [(time: string) => `frá ${time}`, (time) => `since ${time}`],
});

export const kindNames = defineTexts({
  silent: ["Þöglar", "Silent"],
  late: ["Seinar", "Late"],
  absent: ["Komast ekki", "Cannot come"],
  overdue: ["Yfir tímamörkum", "Overdue"],
  noted: ["Athugasemdir", "Notes"],
  vacant: ["Ómönnuð", "Vacant"],
});
