import { defineTexts } from "../../i18n/language.ts";

export const texts = defineTexts({
  noIncident: ["Ekkert útkall er í gangi.", "There is no call-out."],
  fetching: ["Sæki talninguna…", "Fetching the count…"],
  asOf: [(time: string) => `Staðan kl. ${time}`, (time) => `As of ${time}`],
  old: [(age: string) => `fyrir ${age}`, (age) => `${age} ago`],
  closed: [(time: string) => `Afboðað ${time}`, (time) => `Stood down ${time}`],
  accounted: ["Taldir", "Accounted for"],
  onBoard: ["Um borð", "On board"],
  untagged: ["Án spjalds", "Without a tag"],
  bystanders: ["Ekki um borð", "Not on board"],
  remains: ["Líkamsleifar", "Remains"],
  ownSince: [
    (time: string) => `Það sem aðrir skráðu eftir kl. ${time} vantar.`,
    (time) => `What others recorded after ${time} is missing.`,
  ],
  ownUnsent: [
    (n: number) => `Ósendar færslur símans (${n}) eru með.`,
    (n) => `The phone’s unsent entries (${n}) are included.`,
  ],
  short: [
    (posts: string) => `Tölur gætu verið of lágar. Ekki hefur heyrst frá öllum símum á: ${posts}.`,
    (posts) => `Figures may be short. Not every phone has been heard from at: ${posts}.`,
  ],

  inTransit: ["Í flutningi", "In transit"],
  evacuated: ["Fluttir af vettvangi", "Evacuated"],
  noDestination: ["Áfangastaður óskráður", "Destination not recorded"],
  towards: [(post: string) => `Á leið í ${post}`, (post) => `On the way to ${post}`],
  flow: ["Flæði", "Flow"],
  cameFrom: [(places: string) => `Komu frá: ${places}`, (places) => `Came from: ${places}`],
  unrecorded: ["óskráð", "not recorded"],
  nobody: ["enginn", "nobody"],
  silent: ["ekki heyrst", "silent"],
  plot: ["Talning eftir tíma", "The count over time"],
  plotSummary: [
    (from: string, to: string, n: number) => `Frá ${from} til ${to}. Taldir í lokin: ${n}.`,
    (from, to, n) => `From ${from} to ${to}. Accounted for at the end: ${n}.`,
  ],
  nothingYet: ["Enginn hefur verið talinn með spjaldi.", "Nobody has been counted with a tag."],

  hospitals: ["Sendir og móttökugeta", "Sent, against capacity"],
  total: ["Alls", "Total"],
  of: [(sent: number, most: number) => `${sent} af ${most}`, (sent, most) => `${sent} of ${most}`],
  over: ["umfram getu", "over capacity"],
  withUntagged: [(n: number) => `þar af ${n} án spjalds`, (n) => `${n} of them without a tag`],
  noneSent: ["Enginn hefur verið sendur.", "Nobody has been sent."],

  estimate: ["Fyrsta mat", "First estimate"],
  counted: ["Með spjald", "Tagged"],
  colour: ["Litur", "Colour"],
  notAdded: ["Matið er ekki lagt við talninguna.", "The estimate is not added to the count."],
  posts: ["Talningarstaðir", "Counting posts"],
  noPhone: ["Enginn sími hefur talið hér.", "No phone has counted here."],
  heard: ["Í sambandi", "In contact"],
  notHeard: [(time: string) => `ekki heyrst síðan ${time}`, (time) => `silent since ${time}`],
  headcount: ["Á staðnum", "Present"],
  logged: ["Skráðir", "In the log"],
  agrees: ["Staðfestur fjöldi stemmir", "The head count agrees"],
  differs: ["Staðfestur fjöldi stemmir ekki", "The head count differs"],

  search: ["Leita að spjaldnúmeri", "Search by tag"],
  place: ["Staður", "Place"],
  everywhere: ["Velja stað…", "Pick a place…"],
  matches: [(n: number) => `Spjöld sem passa: ${n}`, (n) => `Tags that match: ${n}`],
  onlyCounted: [
    "Aðeins þeir sem hafa verið taldir eru þekktir. Ófundnir eru mismunurinn á þeim og fjölda um borð.",
    "Only those who were counted are known. The unaccounted for are the rest of those on board.",
  ],
  noMatch: ["Ekkert spjald fannst.", "No tag found."],
  more: [(n: number) => `Sýna fleiri (${n})`, (n) => `Show more (${n})`],
  tag: [(tag: string) => `Spjald ${tag}`, (tag) => `Tag ${tag}`],
  trail: ["Ferill", "Trail"],
  notCounted: ["Enginn er talinn með þessu spjaldi.", "Nobody is counted with this tag."],
  retracted: ["Afturkallað", "Retracted"],
  retract: ["Afturkalla færslu", "Retract the entry"],
  correctedTo: [(tag: string) => `Leiðrétt í spjald ${tag}`, (tag) => `Corrected to tag ${tag}`],
  corrects: [
    (tag: string, by: string) => `Fyrst skráð sem ${tag} (${by})`,
    (tag, by) => `First recorded as ${tag} (${by})`,
  ],
  paper: ["Af talningablaði", "From a tally sheet"],
  late: [(time: string) => `barst ${time}`, (time) => `arrived ${time}`],
  locate: ["Skrá hvar viðkomandi er núna", "Record where the person is now"],
  elsewhere: ["Annar staður…", "Somewhere else…"],
  wasOnBoard: ["Skrá að viðkomandi hafi verið um borð", "Record as having been on board"],
  wasNotOnBoard: ["Skrá að viðkomandi hafi ekki verið um borð", "Record as not from on board"],
  waiting: ["Skráð. Sést hér þegar þjónninn svarar.", "Recorded. Shows once the server answers."],

  correctedBy: [(name: string) => `leiðrétt: ${name}`, (name) => `corrected by ${name}`],
  maybeThere: [
    (posts: string) => `Ekki heyrist frá ${posts}. Koman gæti verið skráð þar en ósend.`,
    (posts) => `${posts} is not heard from. The arrival may be recorded there, and unsent.`,
  ],
  dismiss: ["Afgreiða með skýringu", "Dismiss with a note"],
  note: ["Skýring", "Note"],
  confirmDismiss: ["Afgreiða", "Dismiss"],
  dismissed: ["Afgreiddar ábendingar", "Dismissed flags"],
  restore: ["Opna aftur", "Bring it back"],
  rightTag: [(tag: string) => `${tag} er rétt`, (tag) => `${tag} is right`],
  rightColour: [(colour: string) => `${colour} er rétt`, (colour) => `${colour} is right`],
  twins: [
    "Án spjalds, bæði á blaði og í síma, og talið einu sinni",
    "Without a tag, on both paper and a phone, and counted once",
  ],
  arrivedAt: [(post: string) => `Skrá komu á ${post}`, (post) => `Count in at ${post}`],
  leftFor: [
    (from: string, to: string) => `Fór frá ${from} til ${to}`,
    (from, to) => `Went from ${from} to ${to}`,
  ],
  changeOnBoard: ["Breyta fjölda um borð", "Change the number on board"],
});

export const ownParts = defineTexts({
  board: [
    "Uppfærist ekki. Tölurnar eru úr þessum síma.",
    "Not updating. The figures are this phone’s.",
  ],
  search: ["Leitað er í þessum síma.", "The search is of this phone’s log."],
  trail: ["Ferillinn er úr þessum síma.", "The trail is from this phone’s log."],
});

export const flagNames = defineTexts({
  revived: ["Svartur, síðar annar litur", "Black, later another colour"],
  not_black: ["Ekki svartur, en á SSL", "Not black, but at SSL"],
  milder: ["Talinn út í vægari lit", "Counted out in a milder colour"],
  surplus: ["Fleiri taldir en voru um borð", "More people than were on board"],
  headcount: ["Talning á staðnum stemmir ekki", "A head count differs"],
  maybe_bystander: ["Var hugsanlega ekki um borð", "Perhaps not on board"],
  possible_misread: ["Hugsanlega rangt skannað", "Possibly misread"],
  odd_tag: ["Ólíkt spjöldum áætlunarinnar", "Unlike the plan’s tags"],
  possible_typo: ["Hugsanleg innsláttarvilla", "Possible typo"],
  arrived_uncounted: ["Á sjúkrahúsi en hvergi talinn", "At hospital, but never counted"],
  not_arrived: ["Koma á sjúkrahús ekki skráð", "No arrival at hospital recorded"],
  two_places: ["Á tveimur stöðum", "In two places"],
  overdue: ["Hefur ekki skilað sér", "Overdue"],
});

export const flagHelp = defineTexts({
  revived: [
    "Láttu kanna ástandið. Tveir gætu líka verið með sama númer.",
    "Have the person checked. Two people may also share the number.",
  ],
  not_black: [
    "Láttu kanna ástandið strax. Annars er liturinn eða staðurinn rangt skráður.",
    "Have the person checked at once. Otherwise the colour or the post is recorded wrongly.",
  ],
  milder: [
    "Sá sem taldi út vissi kannski ekki af endurmati. Láttu flutninginn vita af rétta litnum.",
    "Whoever counted them out may have missed a re-triage. Give the transport the right colour.",
  ],
  surplus: [
    "Leitaðu að rangt skráðum spjöldum og fólki sem var ekki um borð.",
    "Look for mistyped tags, and for people who were not on board.",
  ],
  headcount: [
    "Láttu bera spjöldin á staðnum saman við listann í símanum, og staðfesta fjöldann aftur.",
    "Have the tags at the post checked against the phone’s list, and the heads counted again.",
  ],
  maybe_bystander: [
    "Fyrri talning segir „ekki um borð“ en sú nýjasta ekki. Þá gæti vantað einn í viðbót.",
    "An earlier count says “not on board” and the latest does not. One more may be missing.",
  ],
  possible_misread: [
    "Skanni gæti hafa breytt númerinu. Láttu lesa af spjaldinu og veldu rétta númerið.",
    "A scanner may have changed the number. Have the tag read out, then pick the right one.",
  ],
  odd_tag: [
    "Láttu lesa af spjaldinu. Sé númerið rangt gæti sami maður verið talinn tvisvar.",
    "Have the tag read out. If the number is wrong, one person may be counted twice.",
  ],
  possible_typo: [
    "Sami einstaklingur? Láttu lesa af spjaldinu og veldu rétta númerið.",
    "One person? Have the tag read out, then pick the right number.",
  ],
  two_places: [
    "Útskráning gleymdist, eða tveir eru með sama númer.",
    "The count out was missed, or two people share the number.",
  ],
  arrived_uncounted: [
    "Láttu sjúkrahúsið lesa af spjaldinu. Sé númerið rangt gæti sami maður verið talinn tvisvar.",
    "Have the hospital read the tag out. If the number is wrong, one person may be counted twice.",
  ],
  not_arrived: [
    "Spurðu sjúkrahúsið. Oft gleymist að skrá komu.",
    "Ask the hospital. Arrivals often go unrecorded.",
  ],
  overdue: ["Spurðu hvert viðkomandi fór.", "Ask where the person went."],
});
