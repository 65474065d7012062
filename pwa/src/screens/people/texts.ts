import { describeError } from "../../i18n/common.ts";
import { defineTexts, plural } from "../../i18n/language.ts";
import { Refusal } from "../../sync/http.ts";

export const people = defineTexts({
  invite: ["Bjóða símum", "Invite phones"],
  makeInvite: ["Búa til boð", "Make the invite"],
  invites: ["Gild boð", "Open invites"],
  noInvites: ["Ekkert boð er í gildi.", "No invite is open."],
  phones: ["Símar", "Phones"],
  phoneCount: [(n: number) => plural(n, "sími", "símar"), (n) => plural(n, "phone", "phones")],
  search: ["Leita að nafni eða einingu", "Search by name or unit"],
  unit: ["Eining", "Unit"],
  chooseUnit: ["Veldu einingu", "Choose a unit"],
  team: ["Hópur", "Team"],
  noTeam: ["Enginn hópur", "No team"],
  otherTeam: ["Annar hópur…", "Another team…"],
  teamName: ["Heiti hóps", "The team's name"],
  teamHelp: [
    "Hver hópur fær sitt eintak af gátlista einingarinnar.",
    "Each team has its own copy of the unit's checklist.",
  ],
  role: ["Aðgangur", "Access"],
  days: ["Gildistími í dögum", "Days that it lasts"],
  daysHelp: [
    "Hver sem hefur kóðann getur tengt síma þar til boðið rennur út. Tengdir símar haldast tengdir.",
    "Anyone with the code can connect a phone until the invite expires. Connected phones stay connected.",
  ],
  until: [(time: string) => `Gildir til ${time}`, (time) => `Lasts until ${time}`],
  madeBy: [(name: string) => `Útgefandi: ${name}`, (name) => `Made by ${name}`],
  commandLine: ["skipanalína", "the command line"],
  withdraw: ["Fella boðið úr gildi", "Withdraw the invite"],
  withdrawHelp: [
    "Kóðinn hættir að virka og það er endanlegt. Tengdir símar haldast tengdir.",
    "The code stops working, for good. Connected phones stay connected.",
  ],
  withdrawNow: ["Já, fella úr gildi", "Yes, withdraw it"],
  openPoster: ["Opna veggspjaldið", "Open the poster"],
  noMatch: ["Ekkert fannst.", "Nothing was found."],
  thisPhone: ["þessi sími", "this phone"],
  name: ["Nafn eða kallmerki", "Name or call sign"],
  enrolled: [(date: string) => `Tengdur ${date}`, (date) => `Connected ${date}`],
  lastSeen: [(time: string) => `Sást síðast ${time}`, (time) => `Last seen ${time}`],
  neverSeen: ["Hefur ekki sést", "Never seen"],
  moveHelp: [
    "Breytingin berst símanum næst þegar hann nær sambandi. Boð frá honum umfram nýja aðganginn falla úr gildi.",
    "The phone learns of the change when it next has signal. Invites that it could no longer make are withdrawn.",
  ],
  adminOnly: [
    "Aðeins umsjónarmaður færir eða aftengir síma annarra.",
    "Only an admin moves or revokes someone else's phone.",
  ],
  gone: ["Síminn er ekki á listanum.", "This phone is not on the list."],
  revoke: ["Aftengja símann", "Revoke the phone"],
  revokeHelp: [
    "Síminn missir aðgang strax og boð frá honum falla úr gildi. Ósendar skráningar geymast í honum þar til hann fær nýjan kóða.",
    "The phone loses access at once, and the invites that it made are withdrawn. It keeps its unsent entries until it gets a new code.",
  ],
  cameBy: ["Boðið sem síminn notaði er enn í gildi", "The invite that it came by is still open"],
  withdrawToo: ["Fella það líka úr gildi", "Withdraw it too"],
  keepInvite: ["Halda því: síminn gæti tengst aftur", "Keep it: the phone could join again"],
  revokeNow: ["Já, aftengja", "Yes, revoke it"],
  lastAdmin: [
    "Þetta er eini sími umsjónarmanns í áætluninni. Tengdu annan fyrst.",
    "This is the plan's only admin phone. Connect another first.",
  ],
  loading: ["Sæki…", "Fetching…"],
  asOf: [(time: string) => `Staðan ${time}.`, (time) => `As of ${time}.`],
});

export const roleHelp = defineTexts({
  member: ["Merkir við gátlista og telur þolendur.", "Ticks checklists and counts casualties."],
  counter: ["Sér líka talningu allra.", "Also sees everyone's counts."],
  chief: [
    "Sér líka stöðuna, breytir gátlista einingarinnar og býður símum í hana.",
    "Also sees the board, edits the unit's checklist and invites phones to it.",
  ],
  command: [
    "Virkjar líka áætlunina, boðar og afboðar.",
    "Also activates the plan, calls out and stands down.",
  ],
  admin: [
    "Má allt: býður, færir og aftengir síma í öllum einingum.",
    "May do everything: invites, moves and revokes phones in every unit.",
  ],
});

export function describeFailure(error: unknown): string {
  const lastAdmin = error instanceof Refusal && error.code === "last_admin";
  return lastAdmin ? people.lastAdmin : describeError(error);
}
