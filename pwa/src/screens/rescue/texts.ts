import { defineTexts, plural } from "../../i18n/language.ts";

export const rescue = defineTexts({
  purpose: [
    "Ef sími nær ekki sambandi má vista færslur hans í skrá sem aðgerðastjórn les inn. Ekkert tvítelst þótt síminn nái sambandi síðar.",
    "If a phone cannot get through, its entries can be saved to a file that command imports. Nothing counts twice if the phone gets through later.",
  ],
  saveTitle: ["Færslur þessa síma", "This phone's entries"],
  holds: [
    (all: number, unsent: number) => `${plural(all, "færsla", "færslur")}, þar af ${unsent} ósent.`,
    (all, unsent) => `${plural(all, "entry", "entries")}, ${unsent} of them unsent.`,
  ],
  nothing: [
    "Ekkert er ósent og ekkert var skráð síðustu sjö daga.",
    "Nothing is unsent, and nothing was recorded in the last seven days.",
  ],
  save: ["Vista í skrá", "Save to a file"],
  share: ["Deila skrá", "Share the file"],
  next: [
    "Athugaðu að skráin hafi vistast og komdu henni til aðgerðastjórnar, t.d. með AirDrop, Quick Share eða snúru. Færslurnar teljast ósendar hér þar til síminn nær sambandi.",
    "Check that the file was saved, and get it to command, such as by AirDrop, Quick Share or a cable. The entries show as unsent here until the phone gets through.",
  ],
  notSaved: [
    (cause: string) => `Ekki tókst að búa til skrána: ${cause}`,
    (cause) => `The file could not be made: ${cause}`,
  ],
  importTitle: ["Lesa inn skrá úr öðrum síma", "Import another phone's file"],
  choose: ["Velja skrá", "Choose a file"],
  savedAt: [
    (time: string) => `Skráin var vistuð ${time}.`,
    (time) => `The file was saved ${time}.`,
  ],
  fresh: [
    (all: number, fresh: number) => `${plural(all, "færsla", "færslur")}. Þjóninn vantar ${fresh}.`,
    (all, fresh) => `${plural(all, "entry", "entries")}. The server lacks ${fresh}.`,
  ],
  limited: [
    "Lestu skrána aðeins inn ef þú veist hvaðan hún kom. Færslurnar fá réttindi liðsmanns.",
    "Import it only if you know where it came from. Its entries get a member's rights.",
  ],
  vouch: ["Ábyrgjast skrána og lesa inn afganginn", "Vouch for the file, and import the rest"],
  lostTitle: ["Færslur sem þjónninn missti", "Entries that the server lost"],
  lostHelp: [
    "Þessi sími geymir færslur sem hurfu þegar þjónninn var endurheimtur úr afriti. Þær halda höfundi og tíma, og ekkert tvítelst.",
    "This phone holds entries that went when the server was restored from a backup. They keep their authors and times, and nothing counts twice.",
  ],
  nothingNew: ["Þjónninn hefur þetta allt nú þegar.", "The server has all of this already."],
  enter: [(n: number) => `Lesa inn (${n})`, (n) => `Import (${n})`],
  result: [
    (added: number, known: number, refused: number) =>
      `Lesið inn: ${added}. Til fyrir: ${known}. Hafnað: ${refused}.`,
    (added, known, refused) => `Imported: ${added}. Already there: ${known}. Refused: ${refused}.`,
  ],
  held: [
    (n: number) => `Tengja færslur án útkalls (${n})`,
    (n) => `Assign the entries that are in no call-out (${n})`,
  ],
});

export const standings = defineTexts({
  revoked: ["Þessi sími hefur verið aftengdur.", "This phone has been revoked."],
  unverified: [
    "Ekki er hægt að staðfesta að skráin sé úr þessum síma.",
    "It cannot be confirmed that the file is from this phone.",
  ],
  vouched: ["Lesið inn á þína ábyrgð.", "Imported on your word."],
  unknown: ["Þjónninn þekkir ekki þennan síma.", "The server does not know this phone."],
});

/** By the server's error code. */
export const fileFaults = defineTexts({
  invalid: ["Þetta er ekki neyðarafrit úr Gátlista.", "This is not a Gátlisti rescue file."],
  malformed_json: [
    "Skráin er skemmd eða henni var breytt. Ekkert var lesið inn. Sæktu hana aftur úr símanum.",
    "The file is damaged, or was changed. Nothing was imported. Copy it from the phone again.",
  ],
  unsupported_encoding: [
    "Skráin er úr nýrri útgáfu af Gátlista. Geymdu hana og láttu uppfæra þjóninn.",
    "The file is from a newer version of Gátlisti. Keep it, and have the server upgraded.",
  ],
  conflict: ["Skráin tilheyrir annarri áætlun.", "The file belongs to another plan."],
  too_large: [
    "Skráin er of stór til að vera neyðarafrit: mest 4 MB og 10.000 færslur.",
    "The file is too large to be a rescue file: 4 MB and 10,000 entries at most.",
  ],
  unreadable: [
    "Ekki tókst að opna skrána. Vistaðu hana í þessu tæki og veldu hana aftur.",
    "The file could not be opened. Save it on this device, and choose it again.",
  ],
});
