import { defineTexts } from "../../i18n/language.ts";

export const journal = defineTexts({
  title: ["Dagbók og skilaboð", "Log and messages"],
  all: [(n: number) => `Öll dagbókin (${n})`, (n) => `The whole log (${n})`],
  line: ["Ný færsla (engin nöfn þolenda)", "New line (no casualties' names)"],
  text: ["Texti (engin nöfn þolenda)", "Text (no casualties' names)"],
  add: ["Skrá í dagbók", "Add to the log"],
  empty: ["Ekkert hefur verið skráð.", "Nothing has been logged."],
  older: ["Sýna eldra", "Show older"],
  to: ["Senda til", "Send to"],
  logOnly: ["Aðeins í dagbók", "The log only"],
  everyone: ["Allir", "Everyone"],
  units: ["Einingar", "Units"],
  roles: ["Hlutverk og svæði", "Roles and areas"],
  unheld: [
    "Ekki er vitað til að neinn hafi tekið þetta að sér. Skilaboðin birtast þeim sem gerir það.",
    "Nobody is known to hold this. The message shows to whoever takes it up.",
  ],
  sendMessage: ["Senda skilaboð", "Send message"],
  sendTask: ["Senda verkefni", "Send task"],
  notSent: ["Ekki sent. Notaðu talstöð.", "Not sent. Use the radio."],
  nobodyRead: ["Enginn hefur staðfest lestur", "Nobody has confirmed reading it"],
  unread: ["Ólesið", "Not read"],
  undone: ["Ólokið", "Not done"],
  unheard: ["Boðaðar einingar sem ekki hefur heyrst frá", "Called units not heard from"],
  others: [(n: number) => ` og ${n} í viðbót`, (n) => ` and ${n} more`],
});
