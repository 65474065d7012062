import { defineTexts } from "../../i18n/language.ts";

export const levelTexts = defineTexts({
  idle: [
    "Útkall í talstöð eða SMS? Veldu stigið og byrjaðu strax.",
    "Called out by radio or SMS? Pick the level and start at once.",
  ],
  kind: ["Tegund", "Kind"],
  start: ["Opna gátlista", "Open the checklist"],
  pickHelp: [
    "Valið gildir aðeins í þessum síma, þar til hann heyrir frá aðgerðastjórn. Það boðar engan.",
    "The pick holds on this phone alone, until it hears from command. It calls nobody out.",
  ],
  dropPick: ["Hætta við handvalið stig", "Drop the level picked by hand"],
  openIncidents: ["Opin útköll", "Open call-outs"],
  realFirst: [
    "Raunverulegt útkall gengur fyrir æfingu.",
    "A real call-out comes before an exercise.",
  ],
});
