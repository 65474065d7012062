import { defineTexts } from "../../i18n/language.ts";

export const report = defineTexts({
  title: ["Skýrsla", "Report"],
  loading: ["Sæki skýrsluna …", "Fetching the report …"],
  printFirst: ["Prenta fyrstu síðu", "Print the first page"],
  printAll: ["Prenta allt", "Print it all"],
  save: ["Vista sem skrá", "Save as a file"],
  saveToRead: [
    "Þessi vafri getur ekki sýnt skýrsluna hér. Vistaðu hana og opnaðu skrána.",
    "This browser cannot show the report here. Save it and open the file.",
  ],
  retry: ["Reyna aftur", "Try again"],
});
