/** Words for a post whose phones are not heard. */

import { formatDuration, formatTime } from "../../i18n/format.ts";
import { namePost } from "../../state/plan.ts";
import type { SilentPost } from "./model.ts";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

/** The post's figures are whole only up to the earliest of its phones' last syncs. */
function findSince({ phones }: SilentPost): string | undefined {
  const times = phones.filter(({ stale }) => stale).map(({ last_sync }) => last_sync ?? "");
  return times.sort()[0] || undefined;
}

export function measureSilence({ board, time }: View, post: SilentPost): string {
  const since = findSince(post);
  const until = board.incident.closed ? Date.parse(board.incident.closed) : time;
  return since && time ? formatDuration(until - Date.parse(since)) : "";
}

/** Empty while every post is heard. */
export function describeSilences(view: View): string {
  return (view.board.silent_posts ?? []).map((post) => describeSilence(view, post)).join(". ");
}

function describeSilence({ plan }: View, post: SilentPost): string {
  const [name, since] = [namePost(plan, post.post), findSince(post)];
  const silent = post.phones.filter(({ stale }) => stale).length;
  const who = silent < post.phones.length ? texts.someAt(name, silent, post.phones.length) : name;
  return `${who} ${since ? texts.unheardSince(formatTime(plan, since)) : texts.unheard}`;
}
