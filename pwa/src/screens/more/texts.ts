import { defineTexts } from "../../i18n/language.ts";

export const more = defineTexts({
  theme: ["Útlit", "Theme"],
  auto: ["Sjálfvirkt", "Automatic"],
  light: ["Ljóst", "Light"],
  dark: ["Dökkt", "Dark"],
  plan: ["Áætlun", "Plan"],
  realFirst: [
    "Síminn sýnir áætlun með raunverulegu útkalli þar til því lýkur.",
    "The phone shows a plan with a real call-out until that is over.",
  ],
  update: ["Opna nýja útgáfu af Gátlista", "Open the new version of Gátlisti"],
  offline: ["Notkun án sambands", "Use without signal"],
  notPersisted: [
    "Vafrinn gæti eytt gögnunum ef pláss þrýtur. Settu Gátlista á heimaskjáinn til að verja þau.",
    "The browser may clear the data if space runs out. Add Gátlisti to the Home Screen to protect it.",
  ],
  appleTab: [
    "Safari eyðir gögnunum eftir sjö daga án heimsóknar. Settu Gátlista á heimaskjáinn og tengdu símann þar.",
    "Safari clears the data after seven days without a visit. Add Gátlisti to the Home Screen, and connect the phone there.",
  ],
  lastContact: [
    (time: string) => `Síðast samstillt ${time}.`,
    (time) => `Last in step with the server at ${time}.`,
  ],
  automatic: [
    "Allt vistast fyrst í símanum og fer sjálfkrafa þegar samband næst.",
    "Everything is saved on the phone first, and goes by itself when there is signal.",
  ],
  tryNow: ["Reyna núna", "Try now"],
  toFile: ["Ekkert samband? Vista í skrá", "No signal? Save to a file"],
  rejected: ["Hafnað af þjóninum", "Refused by the server"],
  rejectedHelp: [
    "Þetta geymist hér en sést hvergi annars staðar. Láttu stjórnanda vita.",
    "These stay here, but show nowhere else. Tell your chief.",
  ],
  sendAgain: ["Senda aftur", "Send again"],
  unsent: ["Ósent", "Unsent"],
  andMore: [(n: number) => `og ${n} í viðbót`, (n) => `and ${n} more`],
});

export const offlineStates = defineTexts({
  ready: [
    "Tilbúinn. Gátlisti og gátlistarnir eru í símanum og opnast án sambands.",
    "Ready. Gátlisti and the checklists are on this phone, and open without signal.",
  ],
  installing: [
    "Ekki tilbúinn enn: Gátlisti er að vistast í símanum.",
    "Not ready yet: Gátlisti is being saved on this phone.",
  ],
  insecure: [
    "Ekki tilbúinn: slóðin er ódulkóðuð (http). Vafrar geyma aðeins https-síður til notkunar án sambands. Skráningar vistast samt, en ekki loka síðunni.",
    "Not ready: this address is plain HTTP, and browsers keep only HTTPS apps for use without signal. Entries are still saved, but do not close the page.",
  ],
  unsupported: [
    "Ekki tilbúinn: þessi vafri eða huliðsgluggi getur ekki geymt Gátlista. Notaðu venjulegan glugga í Safari, Chrome eða Firefox.",
    "Not ready: this browser or private window cannot keep the app. Use an ordinary window in Safari, Chrome or Firefox.",
  ],
  failed: [
    "Ekki tilbúinn: ekki tókst að vista Gátlista í símanum. Sambandið rofnaði, pláss vantar eða síminn treystir ekki skilríki þjónsins. Reynt verður aftur.",
    "Not ready: the app could not be saved. The link broke, space is short, or the phone does not trust the server's certificate. It will try again.",
  ],
});

export const menuGroups = defineTexts({
  incident: ["Í útkalli", "In a call-out"],
  prepare: ["Milli útkalla", "Between call-outs"],
  phone: ["Þessi sími", "This phone"],
});
