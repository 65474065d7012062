import { defineTexts } from "../../../i18n/language.ts";

export const doubts = defineTexts({
  living: [
    (colour: string) => `SSL er fyrir látna. Á að telja þennan hér sem „${colour}“?`,
    (colour) => `SSL is for the dead. Count this person here as ‘${colour}’?`,
  ],
  died: [
    (tag: string) => `${tag} var síðast talið á lífi. Er númerið rétt?`,
    (tag) => `${tag} was last counted alive. Is the tag right?`,
  ],
  revived: [
    (tag: string) => `${tag} var síðast talið svart. Eru númer og litur rétt?`,
    (tag) => `${tag} was last counted black. Are the tag and colour right?`,
  ],
  milder: [
    (tag: string) => `${tag} fer út í vægari lit en síðast. Eru númer og litur rétt?`,
    (tag) => `${tag} is leaving in a milder colour. Are the tag and colour right?`,
  ],
  absent: [
    (tag: string) => `Engin koma ${tag} er skráð hér. Er númerið rétt?`,
    (tag) => `No arrival of ${tag} is known here. Is the tag right?`,
  ],
  near: ["Lík númer sem eru hér", "Like tags that are here"],
  notYet: ["Ekki talið enn.", "Not counted yet."],
  change: ["Nei, breyta", "No, change it"],
  confirm: ["Já, telja", "Yes, count"],
});
