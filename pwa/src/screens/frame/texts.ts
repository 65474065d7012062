import { defineTexts, plural } from "../../i18n/language.ts";

export const frame = defineTexts({
  tabs: ["Aðalvalmynd", "Main menu"],
  noIncident: ["Ekkert útkall", "No call-out"],
  noIncidentKnown: ["Veit ekki af útkalli", "No call-out known"],
  goods: ["⚠ farmur", "⚠ cargo"],
  picked: ["handvalið", "picked by hand"],
  stoodDown: [(time: string) => `Afboðað ${time}`, (time) => `Stood down ${time}`],
  unsent: [(n: number) => `${n} ósent`, (n) => `${n} unsent`],
  allSent: [(time: string) => `Allt sent ${time}`, (time) => `All sent ${time}`],
  restSent: [(time: string) => `annað sent ${time}`, (time) => `the rest sent ${time}`],
  fetching: ["Sæki nýjustu stöðu…", "Fetching the latest…"],
  noSignal: ["ekkert samband", "no signal"],
  storage: ["geymsla símans full eða biluð", "the phone's storage is full or failing"],
  server: ["þjónninn tekur ekki við", "the server is not accepting"],
  rejected: [(n: number) => `${n} hafnað`, (n) => `${n} refused`],
  notOffline: [
    "Þessi sími getur ekki opnað Gátlista án sambands. Hvers vegna?",
    "This phone cannot open Gátlisti without signal. Why?",
  ],
  notSaved: ["EKKI VISTAÐ", "NOT SAVED"],
  notSavedHelp: [
    "Síminn gat ekki vistað þetta. Skrifaðu það á blað, losaðu pláss í símanum og reyndu aftur. Það sem áður var vistað er óbreytt.",
    "The phone could not save this. Write it on paper, free some space on the phone, and try again. What was saved before is unchanged.",
  ],
  noStorage: [
    "Gátlisti kemst ekki í geymslu vafrans og getur því ekkert vistað. Notaðu blað. Ef þetta er huliðsgluggi, opnaðu venjulegan glugga.",
    "Gátlisti cannot reach the browser's storage, so it can save nothing. Use paper. If this is a private window, open an ordinary one.",
  ],
  broken: [
    "Ekki tókst að opna þessa síðu. Allt sem þú skráðir er vistað.",
    "This screen could not be opened. All that you recorded is saved.",
  ],
  reload: ["Opna aftur", "Reload"],
  notAllowed: ["Þessi sími hefur ekki aðgang að þessu.", "This phone has no access to this."],
  downloading: [
    "Sæki gátlistana. Vertu í sambandi þar til þeir birtast.",
    "Fetching the checklists. Stay in signal until they appear.",
  ],
});

export const change = defineTexts({
  fresh: [
    (n: number) => (n ? plural(n, "nýtt verkefni", "ný verkefni") : "Engin ný verkefni"),
    (n) => (n ? plural(n, "new duty", "new duties") : "No new duties"),
  ],
  none: ["Engin verkefni hjá þér núna", "You have no duties now"],
  seen: ["Séð", "Seen"],
});
