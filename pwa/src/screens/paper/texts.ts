import { defineTexts, plural } from "../../i18n/language.ts";

export const paper = defineTexts({
  task: ["Hvað viltu gera?", "What do you want to do?"],
  print: ["Prenta blöð", "Print sheets"],
  hand: ["Slá inn blað", "Type in a sheet"],
  file: ["Lesa inn skrá", "Read a file"],
  export: ["Sækja töflu", "Export"],
  incident: [(time: string) => `Útkall opnað ${time}`, (time) => `Incident opened ${time}`],
  unknownIncident: ["Þetta útkall er ekki í símanum.", "This incident is not on the phone."],
  needsIncident: [
    "Síminn veit ekki af neinu útkalli. Blaðið má senda þegar útkall hefur verið opnað.",
    "The phone knows of no incident. The sheet can be sent once one has been opened.",
  ],
  needsCounter: [
    "Talningarmaður eða stjórnandi skráir útfyllt blöð. Skilaðu þeim til gæslustjóra.",
    "A counter or a chief enters filled sheets. Hand them to the security chief.",
  ],

  kind: ["Blöð", "Sheets"],
  blank: ["Auð", "Blank"],
  filled: ["Útfyllt", "Filled"],
  all: ["Allir", "All"],
  any: ["Ótilgreindur", "Left open"],
  copies: ["Fjöldi blaða", "Number of sheets"],
  printPages: [
    (n: number) => `Prenta ${plural(n, "blað", "blöð")}`,
    (n) => `Print ${plural(n, "sheet", "sheets")}`,
  ],
  nothingCounted: ["Hér hefur ekkert verið talið.", "Nothing has been counted here."],
  ownOnly: [
    (time: string) => `Aðeins talningar þessa síma, ${time}.`,
    (time) => `This phone's counts only, ${time}.`,
  ],
  asOf: [
    (time: string) => `Talningar allra síma sem höfðu borist ${time}.`,
    (time) => `All phones' counts that had arrived by ${time}.`,
  ],

  sheet: ["Talningablað", "Tally sheet"],
  post: ["Talningastaður", "Post"],
  direction: ["Talið", "Counted"],
  in: ["Inn", "In"],
  out: ["Út", "Out"],
  remains: ["Líkamshlutar", "Body parts"],
  people: ["Þolendur", "People"],
  counted: ["Hvað var talið?", "What was counted?"],
  instruction: [
    "Skrifaðu númer greiningarspjaldsins í dálk með sama lit, og tímann við fimmta hvert. Án spjalds: x.",
    "Write each tag's number in the column of its colour, and the time at every fifth. No tag: x.",
  ],
  legend: [
    "x án spjalds · * ekki um borð · ≈ áætlaður tími",
    "x no tag · * not on board · ≈ estimated time",
  ],
  clock: ["Kl.", "At"],
  day: ["Dagsetning", "Date"],
  total: ["Samtals", "Total"],
  counter: ["Nafn talningamanns", "Counter's name"],
  number: ["Blað nr.", "Sheet no."],
  of: ["af", "of"],
  handTo: ["Skilist til gæslustjóra", "Hand to the security chief"],

  handHelp: [
    "Sláðu inn númerin í sömu röð og á blaðinu, og tímana sem þar standa. Án spjalds: x. Það sem þú slærð inn geymist í símanum.",
    "Type the numbers in the sheet's order, and the times that it gives. No tag: x. What you type is kept on the phone.",
  ],
  timeAt: [
    (colour: string, n: number) => `Tími við ${colour} ${n}`,
    (colour, n) => `Time at ${colour} ${n}`,
  ],
  letters: ["Bókstafir í númerum", "Letters in tags"],
  noTag: ["Án spjalds", "No tag"],
  chooseFile: ["Velja skrá (Excel, ODS eða CSV)", "Choose a file (Excel, ODS or CSV)"],
  fileHelp: [
    "Ein lína fyrir hverja talningu (Númer, Litur, Tími), eða fjórir litadálkar eins og á blaðinu. Talningastað þarf aðeins að velja ef hann kemur ekki fram í skránni.",
    "A row for each count (Tag, Colour, Time), or four colour columns as on the sheet. Choose a post only if the file does not give it.",
  ],
  tooLarge: ["Skráin er stærri en 2 MB.", "The file is larger than 2 MB."],
  unreadable: [
    "Ekki tókst að opna skrána. Veldu hana aftur.",
    "The file could not be opened. Choose it again.",
  ],
  fromFile: ["Úr skránni", "From the file"],
  more: ["Dagur, tími og talningamaður", "Day, time and counter"],
  firstDay: ["Dagur sem talning hófst", "Day on which counting began"],
  start: ["Talning hófst kl.", "Counting began at"],
  end: ["Talningu lauk kl.", "Counting ended at"],
  destination: ["Hvert fóru allir á blaðinu?", "Where did everyone on the sheet go?"],
  notKnown: ["Ekki vitað", "Not known"],

  preview: ["Yfirfara", "Preview"],
  waiting: ["Bíð eftir þjóninum…", "Waiting for the server…"],
  retry: [
    "Það er óhætt að reyna aftur: ekkert verður tvítalið.",
    "It is safe to try again: nothing will be counted twice.",
  ],
  notYet: ["Yfirferð: ekki búið að skrá", "Preview: not entered yet"],
  change: ["Breyta", "Change"],
  enter: [
    (n: number) => `Skrá ${plural(n, "talningu", "talningar")}`,
    (n) => `Enter ${plural(n, "count", "counts")}`,
  ],
  enterRest: [
    (n: number) => `Sleppa villum og skrá ${plural(n, "talningu", "talningar")}`,
    (n) => `Skip the errors and enter ${plural(n, "count", "counts")}`,
  ],
  nothingNew: ["Ekkert nýtt til að skrá.", "Nothing new to enter."],
  entered: [
    (n: number) => plural(n, "talning skráð", "talningar skráðar"),
    (n) => `${plural(n, "count", "counts")} entered`,
  ],
  undone: ["Skráningin var afturkölluð", "The entry was undone"],
  undoLate: [
    "Útkallinu er lokið, svo afturköllun getur þurft að bíða aðgerðastjórnar.",
    "The incident is closed, so an undo may have to wait for command.",
  ],
  next: ["Næsta blað", "Next sheet"],
  clear: ["Tæma blaðið", "Clear the sheet"],
  errors: ["Villur: þetta er ekki skráð", "Errors: these are left out"],
  warnings: ["Athugaðu", "Check these"],
  andMore: [(n: number) => `Og ${n} í viðbót.`, (n) => `And ${n} more.`],
  row: [(n: number) => `lína ${n}`, (n) => `row ${n}`],
  derived: [
    "≈ merkir áætlaðan tíma: talningum er dreift jafnt milli tímanna sem standa á blaðinu.",
    "≈ marks an estimated time: counts are spread evenly between the times on the sheet.",
  ],
  notOnBoard: ["ekki um borð", "not on board"],
  another: ["Annar þolandi: skrá", "Another person: enter"],
  anyway: ["Skrá samt", "Enter anyway"],
  allAgain: ["Skrá allar aftur", "Enter all of them again"],
  leaveOut: ["Hætta við að skrá", "Leave out after all"],

  exportHelp: [
    "CSV hefur eina línu fyrir hvern þolanda með spjald. Excel-skráin hefur auk þess allar talningar, þolendur án spjalds og líkamshluta.",
    "The CSV has a row for each tagged person. The Excel file also has every count, the untagged and body parts.",
  ],
  exportUnsent: [
    "Ósendar færslur í þessum síma eru ekki með.",
    "This phone's unsent entries are not included.",
  ],
  xlsx: ["Sækja Excel-skrá", "Download Excel file"],
  csv: ["Sækja CSV", "Download CSV"],
});

/** What becomes of a sheet's counts, in the order in which a preview lists them. */
export const statusNames = defineTexts({
  alike: ["Án spjalds, líklega þegar talið", "No tag, probably counted already"],
  undone: ["Skráð áður og afturkallað", "Entered before, and undone"],
  new: ["Nýjar talningar", "New counts"],
  added: ["Skráð núna", "Entered now"],
  rejected: ["Hafnað", "Refused"],
  recorded: ["Þegar talið", "Counted already"],
  imported: ["Þegar skráð af blaði", "Entered from paper already"],
  repeated: ["Endurtekið í skránni", "Repeated in the file"],
});
