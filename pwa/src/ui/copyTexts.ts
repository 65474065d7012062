import { defineTexts } from "../i18n/language.ts";

export const texts = defineTexts({
  copied: ["Afritað.", "Copied."],
  notCopied: [
    "Ekki tókst að afrita. Skrifaðu kóðann hjá þér.",
    "It could not be copied. Write it down.",
  ],
});
