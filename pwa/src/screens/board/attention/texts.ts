import { defineTexts, plural } from "../../../i18n/language.ts";

export const attention = defineTexts({
  title: ["Þarfnast athygli", "Needs attention"],
  nothing: ["Ekkert sem stendur.", "Nothing just now."],
  asOf: [
    (time: string) => `Ábendingar og samband við aðra eru frá kl. ${time}.`,
    (time) => `Flags, and who is in contact, are as of ${time}.`,
  ],
  unchecked: [
    "Ábendingar og þöglir staðir sjást þegar þjónninn svarar.",
    "Flags and silent posts show once the server answers.",
  ],
  more: [(n: number) => `${n} í viðbót`, (n) => `${n} more`],
  silentPosts: ["Þöglir talningarstaðir", "Silent counting posts"],
  otherFlag: ["Ábending um talningu", "A flag on the count"],
  maybeAt: [
    (n: number, posts: string) =>
      `${plural(n, "gæti", "gætu")} verið á ${posts}, sem ekki heyrist frá`,
    (n, posts) => `${n} may be at ${posts}, which is not heard from`,
  ],
  red: [(n: number) => plural(n, "rauður", "rauðir"), (n) => `${n} red`],
  heads: [
    (present: number, logged: number) => `${present} á staðnum, ${logged} í skrá`,
    (present, logged) => `${present} present, ${logged} in the log`,
  ],
  coloursDiffer: ["litir stemma ekki", "the colours differ"],
  unsent: ["Ósend verkefni. Notaðu talstöð", "Unsent tasks. Use the radio"],
  unread: ["Ólesin verkefni", "Unread tasks"],
  undone: ["Lesin verkefni, ólokið", "Tasks read, but not done"],
  everyone: ["Allir", "Everyone"],
  overdue: ["Komið fram yfir tímamörk", "Duties past their time limit"],
  due: [(time: string) => `átti að ljúka ${time}`, (time) => `due at ${time}`],
  notes: ["Athugasemdir á gátlistum", "Notes on duties"],
  skipped: ["Sleppt", "Skipped"],
  silent: ["Þöglir hópar", "Silent teams"],
  late: ["Hópar ókomnir á tíma", "Teams that are late"],
  absent: ["Hópar sem komast ekki", "Teams that cannot come"],
  held: ["Færslur án útkalls", "Entries without a call-out"],
  heldHelp: ["Þær eru ekki með í tölunum", "They are not in the figures"],
});
