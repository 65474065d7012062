import { defineTexts } from "../i18n/language.ts";

export const texts = defineTexts({
  scopeOnBoard: ["Umfang (fjöldi um borð)", "Scope (number on board)"],
});
