import { defineTexts } from "../../../i18n/language.ts";

export const reading = defineTexts({
  title: ["Svona var skráin lesin", "How the file was read"],
  help: [
    "Ef eitthvað er rangt lesið má breyta merkingu dálks, eða taka hakið af línu til að sleppa henni. Yfirstrikaðir reitir eru ekki notaðir.",
    "If something is misread, change what a column means, or untick a row to leave it out. Cells that are struck through are not used.",
  ],
  table: [(n: number) => `Tafla ${n}`, (n) => `Table ${n}`],
  row: ["Lína", "Row"],
  readAs: ["Lesið sem", "Read as"],
  column: [(letter: string) => `Dálkur ${letter}`, (letter) => `Column ${letter}`],
  countRow: [(n: number) => `Telja línu ${n}`, (n) => `Count row ${n}`],
  tagsOf: [(colour: string) => `${colour}: númer`, (colour) => `${colour}: tags`],
  ticksOf: [
    (colour: string) => `${colour}: hak eða fjöldi`,
    (colour) => `${colour}: tick or number`,
  ],
  error: ["Villa", "Error"],
  warning: ["Athugaðu", "Check"],
  showMore: [(n: number) => `Sýna fleiri línur (${n})`, (n) => `Show more rows (${n})`],
});

/** What a column may mean, besides one colour's tags or ticks. */
export const meaningNames = defineTexts({
  tag: ["Númer spjalds", "Tag"],
  colour: ["Litur", "Colour"],
  time: ["Tími", "Time"],
  time_in: ["Tími inn", "Time in"],
  time_out: ["Tími út", "Time out"],
  date: ["Dagsetning", "Date"],
  quantity: ["Fjöldi þolenda", "Number of people"],
  post: ["Talningastaður", "Post"],
  direction: ["Inn eða út", "In or out"],
  destination: ["Áfangastaður", "Destination"],
  vehicle: ["Farartæki", "Vehicle"],
  note: ["Athugasemd", "Note"],
  remains: ["Líkamshluti", "Body part"],
  bystander: ["Ekki um borð", "Not on board"],
  approximate: ["Áætlaður tími", "Time is approximate"],
  exercise: ["Æfing", "Exercise"],
  ordinal: ["Línunúmer", "Row number"],
  unread: ["Ekki lesið", "Not read"],
});

/** Of a row that gave no count. */
export const roleNames = defineTexts({
  title: ["Titill", "Title"],
  heading: ["Fyrirsagnir", "Headings"],
  count: ["Enginn talinn", "Nobody counted"],
  total: ["Samtala", "Total"],
  remark: ["Ekki lesið", "Not read"],
  unused: ["Ónotuð lína", "Unused row"],
  struck: ["Yfirstrikað", "Struck out"],
  left_out: ["Sleppt", "Left out"],
});
