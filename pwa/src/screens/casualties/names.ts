import { eventWords } from "../../i18n/events.ts";
import { nameOf } from "../../i18n/format.ts";
import { byId, type Plan } from "../../state/plan.ts";
import type { CountData, Person, Stop } from "./answer.ts";
import { texts } from "./texts.ts";

export function namePost(plan: Plan, id: string): string {
  return byId(plan.posts, id)?.short ?? id;
}

export function nameStop(plan: Plan, { kind, id }: Stop): string {
  if (kind === "post") return namePost(plan, id);
  if (kind === "towards") return texts.towards(namePost(plan, id));
  return kind === "unknown" ? texts.noDestination : nameOf(plan.destinations, id);
}

export function namePlace(plan: Plan, { place, destination }: Person): string {
  if (destination) return nameStop(plan, destination);
  return place === "in_transit" ? texts.inTransit : namePost(plan, place);
}

/** Such as "SSS út → Landspítali". */
export function describeMove(plan: Plan, { post, direction, destination }: CountData): string {
  const to = byId(plan.posts, destination)?.short ?? nameOf(plan.destinations, destination);
  return `${namePost(plan, post)} ${eventWords[direction]}${to && ` → ${to}`}`;
}
