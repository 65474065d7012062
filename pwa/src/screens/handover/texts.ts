import { defineTexts, plural } from "../../i18n/language.ts";

export const handover = defineTexts({
  purpose: [
    "Án sambands sýnir annar síminn kóða og hinn myndar hann. Sá sem fyrst nær sambandi skilar færslum allra.",
    "With no signal, one phone shows a code and the other films it. The first to reach signal delivers everyone's entries.",
  ],
  give: ["Afhenda", "Give"],
  ways: ["Afhending milli síma", "Hand-over between phones"],
  receive: ["Taka við", "Receive"],
  carrying: [
    (n: number) =>
      `Þessi sími ber ${plural(n, "færslu", "færslur")} fyrir aðra og skilar þegar samband næst.`,
    (n) =>
      `This phone carries ${plural(n, "entry", "entries")} for others, to deliver when it has signal.`,
  ],
  refused: [
    (n: number, from: string) =>
      `Þjónninn tók ekki við ${plural(n, "færslu", "færslum")} frá ${from}. Hann gat ekki staðfest símann. Aðgerðastjórn getur lesið inn úr skrá.`,
    (n, from) =>
      `The server did not take ${plural(n, "entry", "entries")} from ${from}. It could not confirm the phone. Command can import them from a file.`,
  ],
  refusedNext: [
    "Komdu skránni til aðgerðastjórnar, sem les hana inn undir Neyðarafrit.",
    "Get the file to command, who imports it under Rescue file.",
  ],

  code: ["QR-kóði á hreyfingu", "A moving QR code"],
  giveHelp: [
    "Hinn síminn velur Taka við og myndar kóðann. Haltu kyrru þar til hann segir Móttekið.",
    "The other phone picks Receive and films this. Hold still until it says Received.",
  ],
  holds: [
    (n: number) =>
      `${plural(n, "færsla", "færslur")}. Þessi sími sendir sínar líka þegar samband næst.`,
    (n) => `${plural(n, "entry", "entries")}. This phone still sends its own when it has signal.`,
  ],
  slower: ["Hægar", "Slower"],
  done: ["Lokið", "Done"],
  fileName: ["afhending", "hand-over"],
  fileNext: [
    "Komdu skránni í hinn símann. Þar er valið Taka við og svo Opna skrá.",
    "Get the file to the other phone. There, pick Receive and then Open a file.",
  ],
  leftOut: [
    "Ekki komst allt með: afhending rúmar mest 4 MB. Tölur hins símans verða því ófullkomnar.",
    "Not everything fits: a hand-over holds 4 MB at most. The other phone's figures will be incomplete.",
  ],
  tooLongForCode: [
    "Þetta er of mikið fyrir kóða, sem rúmar 200 kB. Notaðu skrá.",
    "This is too much for a code, which holds 200 kB. Use a file.",
  ],
  noCode: [
    "Þessi sími getur ekki sýnt kóðann. Notaðu skrá.",
    "This phone cannot show the code. Use a file.",
  ],
  notGathered: [
    (cause: string) => `Ekki tókst að taka færslurnar saman. Reyndu Neyðarafrit. ${cause}`,
    (cause) => `The entries could not be gathered. Try Rescue file. ${cause}`,
  ],

  camera: ["Myndavél", "Camera"],
  progress: ["Framvinda", "Progress"],
  receiveHelp: [
    "Hinn síminn velur Afhenda. Láttu kóðann fylla myndina.",
    "The other phone picks Give. Fill the picture with its code.",
  ],
  holdStill: [(n: number) => `Haltu kyrru: ${n}%`, (n) => `Hold still: ${n}%`],
  foreignCode: [
    "Þessi kóði er ekki afhending úr Gátlista.",
    "This code is not a Gátlisti hand-over.",
  ],
  cameraDenied: [
    "Leyfðu myndavélina í stillingum vafrans, eða opnaðu skrá.",
    "Allow the camera in the browser's settings, or open a file.",
  ],
  cameraFailed: [
    "Myndavélin virkar ekki hér. Fáðu skrá úr hinum símanum.",
    "The camera does not work here. Get a file from the other phone.",
  ],
  openFile: ["Opna skrá", "Open a file"],
  nothingSaved: ["Ekkert var vistað.", "Nothing was saved."],
  tryAgain: ["Reyna aftur", "Try again"],

  received: ["Móttekið", "Received"],
  saved: [
    (saved: number, shown: number) =>
      `Vistað: ${plural(saved, "færsla", "færslur")}. Sýnt þínu hlutverki: ${shown}.`,
    (saved, shown) => `Saved ${plural(saved, "entry", "entries")}, ${shown} shown to your role.`,
  ],
  nothingNew: ["Þessi sími hafði þetta allt fyrir.", "This phone had all of it already."],
  from: [(name: string) => `Frá: ${name}`, (name) => `From ${name}`],
  receiveMore: ["Taka við frá öðrum", "Receive from another"],
  otherCallOut: [
    (time: string) => `Hinn síminn er í útkalli sem hófst ${time}, en þessi ekki. Óstaðfest:`,
    (time) =>
      `The other phone is in a call-out that began ${time}, and this one is not. Unconfirmed:`,
  ],
  join: ["Fara í það útkall", "Join that call-out"],
  otherLevel: [
    "Hinn síminn ber annað stig. Óstaðfest:",
    "The other phone brings another level. Unconfirmed:",
  ],
  takeLevel: ["Velja það stig", "Pick that level"],
});

/** By the cause of a `BundleError`. */
export const refusals = defineTexts({
  foreign: ["Þetta er ekki afhending úr Gátlista.", "This is not a Gátlisti hand-over."],
  rescue: [
    "Þetta er neyðarafrit, sem aðgerðastjórn les inn. Veldu Afhenda í hinum símanum.",
    "This is a rescue file, which command imports. Pick Give on the other phone.",
  ],
  damaged: [
    "Afhendingin er skemmd eða henni var breytt. Fáðu hana aftur úr hinum símanum.",
    "The hand-over is damaged, or was changed. Get it from the other phone again.",
  ],
  version: [
    "Hinn síminn er með nýrri útgáfu af Gátlista en þessi.",
    "The other phone has a newer version of Gátlisti than this one.",
  ],
  plan: [
    "Afhendingin tilheyrir annarri áætlun en þessi sími sýnir.",
    "The hand-over belongs to another plan than this phone shows.",
  ],
  large: [
    "Afhending má mest vera 4 MB, eða 200 kB þjöppuð í kóða.",
    "A hand-over may be 4 MB at most, or 200 kB packed in a code.",
  ],
  full: [
    "Sími ber mest 16 MB fyrir aðra. Farðu fyrst með þennan í samband.",
    "A phone carries 16 MB for others at most. Take this one to signal first.",
  ],
});
