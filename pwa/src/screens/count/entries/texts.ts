import { defineTexts } from "../../../i18n/language.ts";

export const correction = defineTexts({
  howTo: [
    "Sláðu inn rétt númer eða veldu réttan lit. Tíminn helst.",
    "Type the right tag, or pick the right colour. The time stays.",
  ],
  giveTag: [
    "Sláðu inn númer spjaldsins eða veldu nýjan lit. Tíminn helst.",
    "Type the tag that they got, or pick a new colour. The time stays.",
  ],
  remove: ["Fella niður", "Remove"],
  follows: [
    (time: string) => `Hin færslan, kl. ${time}, fær sama númer.`,
    (time) => `The other count, at ${time}, gets the same tag.`,
  ],
  othersStay: ["Færslur annarra síma breytast ekki.", "Other phones’ counts do not change."],
  whichToo: [
    (was: string, tag: string) =>
      `${was} á fleiri færslur. Hverjar þeirra eiga líka að verða ${tag}?`,
    (was, tag) => `${was} has more counts. Which of them should also become ${tag}?`,
  ],
  outStays: [
    "Aðrar færslur sama númers standa áfram.",
    "The other counts of this tag still stand.",
  ],
  notYours: [
    "Þessi færsla er úr öðrum síma. Henni má breyta þar eða hjá talningarmanni.",
    "This entry is from another phone. It can be changed there, or by a counter.",
  ],
});
