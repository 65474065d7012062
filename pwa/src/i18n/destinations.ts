import { defineTexts } from "./language.ts";

export const destinations = defineTexts({
  takesNobody: ["Engin móttökugeta samkvæmt áætluninni.", "No capacity, according to the plan."],
});
