import { defineTexts } from "../../i18n/language.ts";

// An iPhone's menus are not in Icelandic, so their names stay in English.
export const install = defineTexts({
  title: ["Settu Gátlista fyrst á heimaskjáinn", "First add Gátlisti to the Home Screen"],
  why: [
    "Annars fær síminn engar tilkynningar og Safari eyðir gögnunum eftir sjö daga án notkunar.",
    "Otherwise the phone gets no notifications, and Safari clears the data after seven days without use.",
  ],
  keepCode: ["Afritaðu kóðann eða skrifaðu hann hjá þér.", "Copy the code, or write it down."],
  haveCode: [
    "Hafðu kóðann frá stjórnandanum við höndina.",
    "Have the code from your chief at hand.",
  ],
  copy: ["Afrita kóðann", "Copy the code"],
  share: [
    "Ýttu á „Share“ í Safari (stundum undir ⋯) og veldu „Add to Home Screen“.",
    "Tap “Share” in Safari (it may be under ⋯), then “Add to Home Screen”.",
  ],
  open: [
    "Opnaðu Gátlista af heimaskjánum og límdu kóðann þar eða sláðu hann inn.",
    "Open Gátlisti from the Home Screen, and paste or type the code there.",
  ],
  skip: ["Liggur á? Halda áfram hér", "In a hurry? Go on here"],
});
