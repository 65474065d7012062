import { defineTexts } from "../../i18n/language.ts";

export const teams = defineTexts({
  loading: ["Sæki hópana …", "Fetching the teams …"],
  unknownList: [
    "Áætlun þessa útkalls hefur engan slíkan lista.",
    "This call-out's plan has no such list.",
  ],
  unknownTeam: [
    (team: string) => `Enginn hópur heitir ${team}. Hér er öll einingin.`,
    (team) => `No team is called ${team}. This is the whole unit.`,
  ],
  allUnits: ["Allar einingar", "All units"],
  wholeUnit: ["Öll einingin", "The whole unit"],
  noTeam: ["Án hóps", "No team"],
  duty: ["Verkefni", "Duty"],
  todo: ["Ólokið", "Not done"],
  left: ["Ólokið eða með athugasemd", "Not done, or with a note"],
  allDone: ["Lokið", "Done"],
  asOf: [(time: string) => `staðan ${time}`, (time) => `as of ${time}`],
  unheard: ["óvíst", "unknown"],
  overdue: [(time: string) => `Frestur rann út ${time}`, (time) => `Overdue since ${time}`],
  earlier: ["Merkt á öðru stigi", "Marked at another level"],
  noPhone: [(names: string) => `Enginn sími: ${names}`, (names) => `No phone: ${names}`],
  noEntry: [(names: string) => `Ekkert skráð: ${names}`, (names) => `Nothing recorded: ${names}`],
  phones: ["Símar", "Phones"],
  phonesAt: [(time: string) => `Símar kl. ${time}`, (time) => `Phones at ${time}`],
  neverSynced: ["Aldrei í sambandi", "Never synced"],
  fromLog: [
    (time: string) => `Ekkert samband. Þetta er það sem síminn vissi ${time}.`,
    (time) => `No signal. This is what the phone knew at ${time}.`,
  ],
  contactAt: [
    (time: string) => `Samband annarra síma er eins og það var ${time}.`,
    (time) => `Other phones' contact is as it was at ${time}.`,
  ],
  contactUnknown: [
    "Óvíst er í hverjum heyrist, og hópa sem ekkert hafa skráð gæti vantað.",
    "It is not known who is heard, and teams that have recorded nothing may be missing.",
  ],
  printed: [(time: string) => `Staðan ${time}`, (time) => `As it stood on ${time}`],

  none: ["Þessi sími veit ekki af neinu opnu útkalli.", "This phone knows of no open call-out."],
  picked: [
    "Stigið er handvalið. Hóparnir birtast hér þegar síminn fréttir af útkallinu.",
    "The level was picked by hand. The teams show here when the phone hears of the call-out.",
  ],
  heardOnRadio: ["Heyrðir þú útkall? Veldu stigið", "Heard a call-out? Pick the level"],
  older: ["Eldri", "Older"],
  ready: [
    (n: number, all: number) => `Símar tilbúnir: ${n} af ${all}`,
    (n, all) => `Phones ready: ${n} of ${all}`,
  ],
  isReady: ["Tilbúinn", "Ready"],
  lacks: [(what: string) => `Vantar: ${what}`, (what) => `Lacks: ${what}`],
  unreported: ["Staða óþekkt", "State unknown"],
});
