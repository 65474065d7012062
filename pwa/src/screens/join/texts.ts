import { defineTexts } from "../../i18n/language.ts";

export const join = defineTexts({
  intro: [
    "Skannaðu QR-kóðann frá stjórnandanum þínum eða sláðu kóðann inn hér.",
    "Scan the QR code from your chief, or type the code here.",
  ],
  // The camera would open Safari, and not the installed app.
  introApple: ["Límdu kóðann hér eða sláðu hann inn.", "Paste the code here, or type it."],
  code: ["Kóði", "Code"],
  name: ["Nafnið þitt eða kallmerki", "Your name or call sign"],
  submit: ["Tengja símann", "Connect this phone"],
  wrongCode: [
    "Þessi kóði er ekki til. Athugaðu stafina.",
    "There is no such code. Check each character.",
  ],
  expiredCode: [
    "Kóðinn er útrunninn eða afturkallaður. Biddu um nýjan.",
    "The code has expired or been withdrawn. Ask for a new one.",
  ],
  tooMany: [
    "Margir rangir kóðar hafa borist frá þessu neti. Athugaðu stafina og reyndu aftur eftir smástund.",
    "Many wrong codes have come from this network. Check each character, and try again in a moment.",
  ],
  keepsAuthor: [
    "Kóði annarrar áætlunar bætir henni við. Kóði sömu áætlunar skiptir um einingu og aðgang. Fyrri skráningar halda höfundi sínum.",
    "Another plan's code adds that plan. The same plan's code replaces your unit and access. Earlier entries keep their author.",
  ],
});
