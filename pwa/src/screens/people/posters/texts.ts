import { defineTexts, type Language, plural } from "../../../i18n/language.ts";

const countIs = (n: number) => plural(n, "veggspjald", "veggspjöld");
const countEn = (n: number) => plural(n, "poster", "posters");

export const setup = defineTexts({
  print: ["Prentaðu veggspjöld með kóðum", "Print posters with codes"],
  forUnits: ["Veggspjöld fyrir allar einingar", "Posters for every unit"],
  forTeams: ["Veggspjöld fyrir hópana þína", "Posters for your teams"],
  openMade: [(n: number) => `Veggspjöldin þín (${n})`, (n) => `Your posters (${n})`],
  inviteCommand: ["Bjóddu aðgerðastjórn og öðrum", "Invite command and others"],
  inviteOthers: ["Bjóddu öðrum eftir þörfum", "Invite others as needed"],
  check: ["Sjáðu hvaða símar eru tilbúnir", "See which phones are ready"],
  title: ["Ný veggspjöld", "New posters"],
  roles: ["Veggspjald fyrir", "A poster for"],
  rolesHelp: [
    "Stjórnandi fær eitt fyrir eininguna. Hin eru eitt á hvern hóp, þar sem hópar eru.",
    "The chief gets one for the unit. The others are one for each team, where there are teams.",
  ],
  units: ["Einingar", "Units"],
  all: ["Velja allar", "Choose all"],
  none: ["Velja enga", "Choose none"],
  teams: ["Hópar, einn í hverri línu", "Teams, one to a line"],
  teamsHelp: [
    "Hver hópur fær sitt eintak af gátlistanum. Hafðu reitinn auðan ef einingin vinnur sem einn hópur.",
    "Each team has its own copy of the checklist. Leave this empty if the unit works as one.",
  ],
  make: [(n: number) => `Búa til ${countIs(n)}`, (n) => `Make ${countEn(n)}`],
});

export const posters = defineTexts({
  title: ["Veggspjöld", "Posters"],
  print: [(n: number) => `Prenta ${countIs(n)}`, (n) => `Print ${countEn(n)}`],
  kept: [
    "Þú getur opnað þau aftur undir „Fólk og símar“ þar til þau renna út, en aðeins í þessum vafra og þar til hann er tengdur á ný. Þjónninn geymir ekki kóðana.",
    "You can open them again under “People and phones” until they expire, but only in this browser, and until it is connected anew. The server does not store the codes.",
  ],
  missing: [
    "Veggspjöld sem eru útrunnin, fallin úr gildi eða gerð í öðrum vafra sjást ekki hér.",
    "Posters that have expired, were withdrawn or were made in another browser are not shown.",
  ],
  search: [
    "Prenta aðeins sum: leita að einingu eða aðgangi",
    "Print only some: search by unit or access",
  ],
  retry: ["Reyna aftur", "Try again"],
  byHand: [
    "Afhentu þetta blað. Ekki hengja það upp.",
    "Hand this sheet over. Do not put it on a wall.",
  ],
  withdraw: [(n: number) => `Fella ${countIs(n)} úr gildi`, (n) => `Withdraw ${countEn(n)}`],
  localOnly: [
    "Slóðin virkar aðeins í þessu tæki. Opnaðu Gátlista á slóð sem símarnir ná í, eða stilltu GATLISTI_URL, og búðu til nýtt boð.",
    "This link works on this device alone. Open Gátlisti at an address that the phones can reach, or set GATLISTI_URL, and make a new invite.",
  ],
  copyLink: ["Afrita slóðina", "Copy the link"],
  qr: ["QR-kóði boðsins", "The invite's QR code"],
});

/** A poster carries both languages at once. */
export const posterSteps: Record<Language, [string, string, string]> = {
  is: [
    "Skannaðu QR-kóðann með myndavél símans eða opnaðu slóðina.",
    "Settu Gátlista á heimaskjáinn. Í iPhone: gerðu það fyrst og sláðu kóðann inn þar.",
    "Skrifaðu nafn eða kallmerki, ýttu á „Tengja símann“ og leyfðu tilkynningar undir „Meira“.",
  ],
  en: [
    "Scan the QR code with the phone's camera, or open the link.",
    "Add Gátlisti to the Home Screen. On an iPhone, do that first and type the code there.",
    "Tap “English”, give your name or call sign, connect, and allow notifications under “More”.",
  ],
};
