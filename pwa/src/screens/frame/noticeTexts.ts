import { defineTexts, plural } from "../../i18n/language.ts";

export const notices = defineTexts({
  superseded: [
    "Þessi útgáfa áætlunarinnar er fallin úr gildi og er aðeins ætluð til æfinga.",
    "This edition of the plan is superseded, and is meant for exercises only.",
  ],
  overruled: [
    (time: string) => `Afboðað var ${time}, en stiginu var breytt eftir það. Útkallið er enn opið.`,
    (time) =>
      `There was a stand-down at ${time}, but the level changed after it. It is still open.`,
  ],
  denied: [
    "Þjónninn tekur ekki lengur við þessum síma, svo skráningar annarra vantar. Haltu áfram að skrá: allt geymist og fer þegar þú slærð inn nýjan kóða.",
    "The server no longer accepts this phone, so others' entries are missing. Go on recording: it is all kept, and sent once you enter a new code.",
  ],
  enrolAgain: ["Slá inn nýjan kóða", "Enter a new code"],
  clock: [
    (length: string) => `Klukka símans er skökk um ${length} Tímar eru leiðréttir.`,
    (length) => `This phone's clock is off by ${length}. Times are corrected.`,
  ],
  stale: [
    (time: string) => `Síminn frétti síðast af þessu útkalli ${time}. Því gæti verið lokið.`,
    (time) => `This phone last heard of this call-out at ${time}. It may be over.`,
  ],
  newCallOut: ["Nýtt útkall: velja stig", "New call-out: pick the level"],
  substitute: [
    "Rétt útgáfa gátlistanna er ekki komin í símann. Þessir gætu verið frábrugðnir.",
    "The right revision of the checklists has not reached this phone. These may differ.",
  ],
  held: [
    (n: number) =>
      `${plural(n, "færsla", "færslur")} frá þér hjá þjóninum án útkalls. Aðgerðastjórn getur tengt þær.`,
    (n) =>
      `${plural(n, "entry", "entries")} of yours on the server, in no call-out yet. Command can assign them.`,
  ],
  several: ["Fleiri en eitt útkall er opið.", "More than one call-out is open."],
  another: [
    (time: string) => `Annað útkall hófst ${time}. Þú skráir áfram í það fyrra.`,
    (time) => `Another call-out began at ${time}. You are still recording in the earlier one.`,
  ],
  stay: ["Vera áfram", "Stay"],
  change: ["Skipta", "Switch"],
  lost: [
    (n: number) => `Þjónninn var endurheimtur úr afriti og vantar færslur sem sjást hér: ${n}.`,
    (n) => `The server was restored from a backup, and lacks entries that show here: ${n}.`,
  ],
  giveBack: ["Koma þeim til skila", "Give them back"],
  settle: ["Halda opnu eða afboða", "Keep open or stand down"],
  elsewhere: [
    (plan: string) => `Líka raunverulegt útkall: ${plan}.`,
    (plan) => `There is a real call-out too in: ${plan}.`,
  ],
  switchPlan: ["Skipta um áætlun", "Switch plan"],
  choose: ["Velja útkall", "Choose a call-out"],
});
