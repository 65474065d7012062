import { eventWords } from "../../../i18n/events.ts";
import { byId, type Plan } from "../../../state/plan.ts";
import { paper } from "../texts.ts";
import type { Line } from "./review.ts";

export function namePlace(plan: Plan, { data }: Line): string {
  const post = byId(plan.posts, data.post)?.short ?? data.post;
  const remains = data.remains ? ` (${paper.remains.toLowerCase()})` : "";
  return `${post} ${eventWords[data.direction]}${remains}`;
}
