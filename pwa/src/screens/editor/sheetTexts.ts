import { defineTexts } from "../../i18n/language.ts";

export const sheet = defineTexts({
  exportTitle: ["Flytja út", "Export"],
  exportHelp: [
    "Eigin verkefni einingarinnar eins og þau eru í drögunum. Skrána má líka nota sem sniðmát.",
    "The unit's own items as they are in the draft. The file also serves as a template.",
  ],
  download: [(kind: string) => `Sækja ${kind}`, (kind) => `Download ${kind}`],
  importTitle: ["Flytja inn", "Import"],
  importHelp: [
    "Eitt verkefni í hverri línu, undir fyrirsögninni „Verkefni“. Dálkarnir „Stig“, „Umfang“, „Undirliður við“ og „Aftur á hverju stigi“ eru valfrjálsir. Autt stig merkir öll stig.",
    "One item on each row, under the heading “Item”. The columns “Levels”, “Scopes”, “Step of” and “Again at each level” are optional. An empty level means all levels.",
  ],
  missing: ["Eigin verkefni sem eru ekki í skránni", "Own items that are not in the file"],
  keep: ["Halda þeim", "Keep them"],
  drop: ["Fjarlægja þau", "Remove them"],
  file: ["Velja skrá (XLSX, XLS, ODS eða CSV)", "Choose a file (XLSX, XLS, ODS or CSV)"],
  row: [(n: number) => `Lína ${n}`, (n) => `Row ${n}`],
  cell: [(name: string) => `Reitur ${name}`, (name) => `Cell ${name}`],
  choices: [(names: string) => `Í boði: ${names}.`, (names) => `It has: ${names}.`],
  errors: [
    "Ekkert var flutt inn. Lagaðu skrána og veldu hana aftur.",
    "Nothing was imported. Correct the file and choose it again.",
  ],
  willChange: ["Drögin breytast svona:", "The draft will change like this:"],
  noChange: ["Skráin breytir engu.", "The file changes nothing."],
  accept: ["Setja í drögin", "Put it in the draft"],
});

/** By the server's `cause`. `{}` stands for its `value`. */
export const sheetCauses = defineTexts({
  empty: ["Skráin er tóm.", "The file is empty."],
  too_large: ["Skráin er stærri en 2 MB.", "The file is larger than 2 MB."],
  unpacked: ["Vinnubókin er of stór.", "The workbook is too large."],
  rows: ["Of margar línur eru í skránni.", "The file has too many rows."],
  columns: ["Of margir dálkar eru í línunni.", "The row has too many columns."],
  xls: [
    "Ekki tókst að lesa Excel-skrána. Vistaðu hana sem XLSX eða CSV.",
    "This Excel file cannot be read. Save it as XLSX or CSV.",
  ],
  locked: [
    "Skráin er læst með lykilorði. Vistaðu hana án þess.",
    "The file is locked with a password. Save it without one.",
  ],
  ods: ["Vistaðu ODS-skrána sem XLSX eða CSV.", "Save the ODS file as XLSX or CSV."],
  numbers: [
    "Flyttu Numbers-skrána út sem XLSX eða CSV.",
    "Export the Numbers file as XLSX or CSV.",
  ],
  not_a_sheet: ["Þetta er ekki XLSX, XLS, ODS eða CSV.", "This is not XLSX, XLS, ODS or CSV."],
  damaged: ["Skráin er skemmd. Vistaðu hana aftur.", "The file is damaged. Save it again."],
  encoding: [
    "Textinn er ólæsilegur. Vistaðu hann sem CSV UTF-8.",
    "The text cannot be read. Save it as CSV UTF-8.",
  ],
  quote: [
    "Gæsalappir eru opnaðar en aldrei lokað.",
    "A quotation mark is opened and never closed.",
  ],
  no_headings: [
    "Enginn dálkur hefur fyrirsögnina „Verkefni“.",
    "No column has the heading “Item”.",
  ],
  heading_twice: ["Fleiri en einn dálkur merkir „{}“.", "More than one column means “{}”."],
  too_many: ["Eining getur mest haft {} eigin verkefni.", "A unit can have at most {} own items."],
  no_text: ["Texta verkefnisins vantar.", "The item's text is missing."],
  too_long: ["Textinn er lengri en {} stafir.", "The text is longer than {} characters."],
  levels: ["Áætlunin hefur ekki stigið „{}“.", "The plan has no level “{}”."],
  scopes: ["Áætlunin hefur ekki umfangið „{}“.", "The plan has no scope “{}”."],
  tick: ["Skrifaðu x eða ekkert í stað „{}“.", "Write x or nothing instead of “{}”."],
  section: [
    "Óljóst er hvort „{}“ er fyrirsögn eða verkefni. Hafðu aðeins heiti stigs og umfangs í fyrirsögn, og stig verkefnis í dálknum „Stig“.",
    "“{}” could be a heading or an item. Give a heading only the names of levels and scopes, and put an item's level in the column “Levels”.",
  ],
  mixed: [
    "Verkefni hefur sama umfang á öllum stigum sínum. Skrifaðu umfangið á einum stað, eða eina línu fyrir hvert stig.",
    "An item has the same scopes at all its levels. Write the scopes in one place, or a row for each level.",
  ],
  ditto: [
    "„{}“ vísar í reitinn fyrir ofan, en þar stendur ekkert.",
    "“{}” points to the cell above, but nothing stands there.",
  ],
  twice: ["Sama verkefni er í línu {}.", "The same item is on row {}."],
  parent: [
    "Ekkert verkefni heitir „{}“. Undirliður getur ekki haft undirliði.",
    "No item is called “{}”. A step cannot have steps.",
  ],
  parent_twice: [
    "Fleiri en eitt verkefni heitir „{}“. Bættu undirliðnum við í drögunum.",
    "More than one item is called “{}”. Add the step in the draft.",
  ],
  parent_gone: [
    "Verkefnið sem „{}“ á við hyrfi af listanum.",
    "The item that “{}” is under would be gone.",
  ],
  never_shown: [
    "„{}“ á ekkert stig og umfang sameiginlegt með verkefni sínu.",
    "“{}” shares no level and scope with its item.",
  ],
  column: ["Dálknum „{}“ er sleppt.", "The column “{}” is passed over."],
  sheet: [
    "Blaðinu er sleppt: þar fundust engin verkefni.",
    "The sheet is passed over: no items were found.",
  ],
  hidden: ["Blaðinu er sleppt: það er falið.", "The sheet is passed over: it is hidden."],
  remark: ["„{}“ er ekki verkefni og er sleppt.", "“{}” is not an item, and is passed over."],
  struck: ["„{}“ er yfirstrikað og er sleppt.", "“{}” is struck out, and is passed over."],
  title_stage: [
    "Stigið í „{}“ gildir um verkefnin fyrir neðan.",
    "The level in “{}” holds for the items below it.",
  ],
  names_level: [
    "„{}“ er lesið sem verkefni. Stigið í textanum ræður ekki hvar það birtist.",
    "“{}” is read as an item. The level in its text does not decide where it is shown.",
  ],
  level_above: [
    "Reiturinn er auður, svo að „{}“ fyrir ofan gildir.",
    "The cell is empty, so “{}” above it holds.",
  ],
  no_tick: [
    "Ekki er merkt við neitt stig, svo að verkefnið gildir á þeim öllum.",
    "No level is ticked, so the item is for all of them.",
  ],
  in_plan: [
    "„{}“ er þegar í áætluninni og er sleppt.",
    "“{}” is already in the plan, and is passed over.",
  ],
});
