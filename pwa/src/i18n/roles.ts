import { defineTexts } from "./language.ts";

export const roleNames = defineTexts({
  member: ["Liðsmaður", "Member"],
  counter: ["Talningarmaður", "Counter"],
  chief: ["Stjórnandi einingar", "Chief"],
  command: ["Aðgerðastjórnandi", "Command"],
  admin: ["Umsjónarmaður", "Admin"],
});
