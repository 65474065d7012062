import { defineTexts } from "../../i18n/language.ts";

export const detailNames = defineTexts({
  on_board: ["Fjöldi um borð", "Number on board"],
  priority: ["Forgangur", "Priority"],
  dangerous_goods: ["Hættulegur farmur", "Dangerous goods"],
  location: ["Staðsetning", "Location"],
  aircraft: ["Tegund vélar", "Aircraft type"],
  call_sign: ["Kallmerki", "Call sign"],
  operator: ["Flugrekandi", "Operator"],
  runway: ["Flugbraut", "Runway"],
  landing: ["Lendingartími", "Time of landing"],
  fuel: ["Eldsneyti", "Fuel"],
  description: ["Lýsing", "Description"],
});

export const detailWords = defineTexts({
  more: ["Nánar um útkallið", "More on the call-out"],
  moved: [(area: string) => `${area}, nýr staður`, (area) => `${area}, moved to`],
  unsentOpen: [
    "ÓSENT: enginn hefur enn verið boðaður. Hringdu í 112 eða notaðu talstöð. Þetta fer um leið og samband næst.",
    "UNSENT: nobody has been notified yet. Ring 112 or use the radio. It goes as soon as there is signal.",
  ],
  unsentChange: [
    "ÓSENT: enginn hefur enn frétt af síðustu breytingu. Notaðu talstöð.",
    "UNSENT: nobody has heard of the last change yet. Use the radio.",
  ],
});
