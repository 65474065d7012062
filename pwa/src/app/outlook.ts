/** The work on screen as this phone sees it, and the last word on it that its user took in. */

import { computed, effect } from "@preact/signals";
import { listMine, type Outlook } from "../state/duties.ts";
import { findNews, type Word } from "../state/news.ts";
import { Spells } from "../state/spells.ts";
import { readSetting, writeSetting } from "./mirror.ts";
import { session } from "./session.ts";

export const outlook = computed(() => {
  const { plan, device, situation } = session.value ?? {};
  if (!plan || !device || !situation) return undefined;
  const key = `seen ${plan.id}`;
  const spells = new Spells(situation.events, situation.details);
  const news = findNews(situation, spells, device.phone, readSetting<Word>(key));
  const mine = listMine(plan.checklists, situation, device);
  const view: Outlook = { situation, spells, mine, team: device.team, before: news.word.before };
  return { ...view, news, key };
});

/** What needs no banner is taken in at once. If that cannot be saved, the user has lost nothing. */
export function startTakingIn(): void {
  const quiet = computed(() => {
    const { news, key } = outlook.value ?? {};
    return news?.kind === "own" ? JSON.stringify([key, news.word]) : "";
  });
  effect(() => {
    if (quiet.value) writeSetting(...(JSON.parse(quiet.value) as [string, Word])).catch(() => {});
  });
}
