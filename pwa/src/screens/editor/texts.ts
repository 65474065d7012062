import { defineTexts } from "../../i18n/language.ts";

export const editorPages = defineTexts({
  draft: ["Drög", "Draft"],
  publish: ["Birting", "Publishing"],
  history: ["Saga", "History"],
  sheet: ["Skrár", "Files"],
});

export const editor = defineTexts({
  search: ["Leita að einingu", "Search for a unit"],
  ownOnly: [
    "Þú getur aðeins breytt gátlista þinnar einingar.",
    "You can edit only your own unit's checklist.",
  ],
  fetching: ["Sæki drögin…", "Fetching the draft…"],
  fetched: [(time: string) => `Sótt ${time}.`, (time) => `Fetched ${time}.`],
  unsaved: [
    "Þjónninn svaraði ekki, svo óvíst er að þetta hafi vistast. Reyndu aftur.",
    "The server did not answer, so this may not be saved. Try again.",
  ],
  conflict: [
    "Ekki vistað: þessu var breytt annars staðar á meðan. Skoðaðu nýju útgáfuna og reyndu aftur.",
    "Not saved: this was changed elsewhere meanwhile. Look at the new version and try again.",
  ],
  neverShown: [
    "Ekki vistað: undirliður verður að eiga stig og umfang sameiginlegt með verkefni sínu.",
    "Not saved: a step must share a level and scope with its item.",
  ],
  lastChange: ["síðasta breyting á drögum", "last change to the draft"],
  unpublished: ["Óbirt drög.", "Unpublished draft."],
  saved: [
    (name: string, time: string) => `Vistað: ${name}, ${time}.`,
    (name, time) => `Saved: ${name}, ${time}.`,
  ],
  help: [
    "Ýttu á verkefni til að færa það eða bæta við það. Ný röð gildir á þessu stigi og þar sem listinn er eins. Verkefni áætlunarinnar er hvorki hægt að fjarlægja né umorða.",
    "Tap an item to move it or add to it. A new order holds at this level and wherever the list is the same. The plan's own duties cannot be removed or reworded.",
  ],
  up: ["Ofar", "Up"],
  down: ["Neðar", "Down"],
  change: ["Breyta", "Edit"],
  note: ["Athugasemd", "Local note"],
  addItem: ["Bæta við verkefni", "Add an item"],
  addStep: ["Bæta við undirlið", "Add a step"],
  remove: ["Fjarlægja", "Remove"],
  removeNote: ["Fjarlægja athugasemd", "Remove the note"],
  makeItem: ["Gera að verkefni", "Make it an item"],
  ownItem: ["Verkefni einingarinnar", "The unit's own item"],
  stepOf: ["Undirliður við verkefnið", "A step of the item"],
  noteOn: ["Athugasemd við verkefnið", "A local note on the item"],
  is: ["Á íslensku", "In Icelandic"],
  en: ["Á ensku", "In English"],
  oneLanguage: ["Annað tungumálið nægir.", "One language will do."],
  levels: ["Öll stig", "All levels"],
  scopes: ["Allt umfang", "All scopes"],
  eachLevel: ["aftur á hverju stigi", "again at each level"],
  onChange: ["Þegar stig eða umfang breytist", "When the level or the scope changes"],
  staysDone: ["Helst lokið", "Stays done"],
  owedAgain: ["Þarf að gera aftur", "Must be done again"],
  changedBy: [
    (name: string) => `Þessu var breytt á meðan þú skrifaðir (síðast vistað: ${name}). Nú stendur:`,
    (name) => `This changed while you were writing (last saved by ${name}). It now says:`,
  ],
  removedMeanwhile: [
    "Þetta var fjarlægt á meðan þú skrifaðir.",
    "This was removed while you were writing.",
  ],
  keepMine: ["Halda áfram með minn texta", "Go on with my text"],
  itemAdded: ["Nýtt verkefni", "New item"],
  itemChanged: ["Verkefni breytt", "Item changed"],
  itemRemoved: ["Verkefni fjarlægt", "Item removed"],
  noteAdded: ["Ný athugasemd", "New note"],
  noteChanged: ["Athugasemd breytt", "Note changed"],
  noteRemoved: ["Athugasemd fjarlægð", "Note removed"],
  reordered: ["Röð breytt", "Order changed"],
  at: [(duty: string) => `undir „${duty}“`, (duty) => `under “${duty}”`],
  before: ["Áður", "Before"],
  after: ["Nú", "Now"],
  changes: ["Óbirtar breytingar", "Unpublished changes"],
  allPublished: ["Engar óbirtar breytingar.", "No unpublished changes."],
  nextIncident: [
    "Birtur listi gildir frá næsta útkalli. Opin útköll halda sínum lista.",
    "A published list holds from the next call-out. Open call-outs keep their list.",
  ],
  discard: ["Henda drögunum", "Discard the draft"],
  publish: ["Birta", "Publish"],
  submit: ["Senda til samþykktar", "Submit for approval"],
  waiting: ["Bíður samþykktar.", "Waiting for approval."],
  showNewer: ["Nýrri útgáfa er komin. Sýna hana", "There is a newer version. Show it"],
  preview: ["Skoða listann í heild", "See the whole list"],
  comment: ["Skilaboð til einingarinnar", "Message to the unit"],
  approve: ["Samþykkja og birta", "Approve and publish"],
  sendBack: ["Senda til baka", "Return"],
  withdraw: ["Draga til baka", "Withdraw"],
  returned: [
    "Drögin voru send til baka án samþykktar.",
    "The draft was returned without approval.",
  ],
  checkTitle: ["Samanburður við áætlunina", "Check against the plan"],
  checkHelp: [
    "Berið listann saman við útgefnu áætlunina á öllum stigum. Nafn þitt og dagsetningin birtast þá undir listanum.",
    "Compare the list with the published plan at every level. Your name and the date then appear under the list.",
  ],
  check: ["Einingin hefur borið listann saman", "The unit has checked the list"],
  checkAgain: ["Skrá nýjan samanburð", "Record a new check"],
  lapsed: [
    "Verkefni einingarinnar í áætluninni hafa breyst frá síðasta samanburði. Berið listann saman aftur.",
    "The plan's duties for the unit have changed since its last check. Check the list again.",
  ],
  noHistory: ["Ekkert hefur verið birt enn.", "Nothing has been published yet."],
  restore: ["Gera þessa útgáfu að drögum", "Make this version the draft"],
  hasDraft: ["óbirt drög", "unpublished draft"],
  hasStrays: ["viðbætur falla ekki að áætlun", "additions no longer fit the plan"],
  unitGone: [
    (unit: string) => `Einingin ${unit} er ekki lengur í áætluninni. Viðbætur hennar voru:`,
    (unit) => `The unit ${unit} is no longer in the plan. Its additions were:`,
  ],
});

export const strayCauses = defineTexts({
  item_gone: [
    "Verkefnið sem þessi athugasemd átti við er ekki lengur í áætluninni.",
    "The duty that this note was on is no longer in the plan.",
  ],
  parent_gone: [
    "Verkefnið sem þessi undirliður átti við er ekki lengur á listanum.",
    "The item that this step was under is no longer in the list.",
  ],
  stage_gone: [
    "Stig eða umfang sem þetta átti við er ekki lengur í áætluninni.",
    "A level or scope that this was for is no longer in the plan.",
  ],
  never_shown: [
    "Þessi undirliður sést hvergi, því verkefni hans er ekki lengur á sama stigi.",
    "This step is shown nowhere, since its item is no longer at the same level.",
  ],
});

export const entryKinds = defineTexts({
  publish: ["Birt", "Published"],
  submit: ["Sent til samþykktar", "Submitted for approval"],
  approve: ["Samþykkt og birt", "Approved and published"],
  return: ["Sent til baka", "Returned"],
  withdraw: ["Dregið til baka", "Withdrawn"],
  check: ["Borið saman við áætlunina", "Checked against the plan"],
  uncheck: ["Samanburður afturkallaður", "Check withdrawn"],
});
