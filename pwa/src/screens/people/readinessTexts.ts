import { defineTexts, plural } from "../../i18n/language.ts";

export const readiness = defineTexts({
  ready: [
    (n: number, all: number) => plural(n, `sími af ${all} tilbúinn`, `símar af ${all} tilbúnir`),
    (n, all) => `${n} of ${plural(all, "phone", "phones")} ready`,
  ],
  meaning: [
    "Tilbúinn sími er með Gátlista á heimaskjá, opnast án sambands, hefur nýjustu gátlista og tekur við tilkynningum.",
    "A ready phone has Gátlisti installed, starts offline, has the current checklists and takes notifications.",
  ],
  inviteAll: ["Veggspjöld fyrir einingar án síma", "Posters for the units with no phone"],
  inviteOne: ["Eða veldu eina til að bjóða:", "Or choose one to invite:"],
  adminInvites: ["Umsjónarmaður getur boðið þeim.", "An admin can invite them."],
  withPhones: [(n: number) => `Einingar með síma (${n})`, (n) => `Units with phones (${n})`],
  caveat: [
    "Þetta er það sem hver sími sagði síðast. Síðan gæti Gátlista hafa verið eytt úr honum.",
    "This is what each phone last said. Gátlisti may have been removed from it since.",
  ],
  noPhones: [
    (n: number, all: number) => `Einingar án síma: ${n} af ${all}`,
    (n, all) => `Units with no phone: ${n} of ${all}`,
  ],
  inviteTo: [(unit: string) => `Bjóða símum: ${unit}`, (unit) => `Invite phones: ${unit}`],
  outOf: [(n: number, all: number) => `${n} af ${all}`, (n, all) => `${n} of ${all}`],
  unreported: [
    (n: number) => `Staða óþekkt: ${plural(n, "sími", "símar")}.`,
    (n) => `State unknown: ${plural(n, "phone", "phones")}.`,
  ],
  eachPhone: ["Hver sími", "Each phone"],
  yes: ["já", "yes"],
  no: ["nei", "no"],
  unknown: ["óvíst", "unknown"],
  testUnit: ["Senda einingunni prufutilkynningu", "Send the unit a test push"],
  testPhone: ["Senda prufutilkynningu", "Send a test push"],
  tested: [
    (n: number) => `Prufa á leiðinni: ${plural(n, "sími", "símar")}. Spurðu hvort hún birtist.`,
    (n) => `A test is on its way to ${plural(n, "phone", "phones")}. Ask whether it showed.`,
  ],
  testedNone: ["Enginn sími tekur við tilkynningum.", "No phone takes notifications."],
  review: ["Endurskoðun áætlunar", "Review of the plan"],
  exercise: ["Æfing", "Exercise"],
  checklists: ["Uppfærsla gátlista", "Checklist update"],
  dueBy: [(date: string) => `Í síðasta lagi ${date}`, (date) => `Due by ${date}`],
  overdue: [(date: string) => `Frestur rann út ${date}`, (date) => `Overdue since ${date}`],
  every: [
    (n: number) => (n === 1 ? "Árlega." : `Á ${n} ára fresti.`),
    (n) => (n === 1 ? "Every year." : `Every ${n} years.`),
  ],
  noInterval: ["Áætlunin setur engan frest.", "The plan sets no interval."],
  published: [
    (date: string) => `Þessi útgáfa er frá ${date}.`,
    (date) => `This edition is from ${date}.`,
  ],
  last: [(date: string) => `Síðast skráð hér ${date}.`, (date) => `Last recorded here on ${date}.`],
  noneRecorded: ["Engin er skráð hér.", "None is recorded here."],
});

export const checkNames = defineTexts({
  installed: ["Á heimaskjá", "Installed"],
  offline_ready: ["Opnast án sambands", "Starts offline"],
  current: ["Nýjustu gátlistar", "Current checklists"],
  push: ["Tilkynningar", "Reachable by push"],
});
