import { eventWords } from "../../i18n/events.ts";
import { nameOf } from "../../i18n/format.ts";
import type { ArrivalData } from "../../state/count/model.ts";
import { byId, namePost, type Plan } from "../../state/plan.ts";
import { hospital } from "../hospitals/texts.ts";
import type { CountData, Flag, Person, Stop } from "./answer.ts";
import { texts } from "./texts.ts";

export function nameStop(plan: Plan, { kind, id }: Stop): string {
  if (kind === "post") return namePost(plan, id);
  if (kind === "towards") return texts.towards(namePost(plan, id));
  return kind === "unknown" ? texts.noDestination : nameOf(plan.destinations, id);
}

/** Such as "SSS", "Landspítali" or "Í flutningi: SLY → SSS". */
export function describeWhere(plan: Plan, person: Person): string {
  const { place, destination, post, towards, arrived, awaited } = person;
  const state = arrived ? hospital.hasArrived : awaited && hospital.awaited;
  if (destination) return [nameStop(plan, destination), state].filter(Boolean).join(" · ");
  if (place !== "in_transit") return namePost(plan, place);
  if (!post) return texts.inTransit;
  const to = towards ? namePost(plan, towards) : texts.unrecorded;
  return `${texts.inTransit}: ${namePost(plan, post)} → ${to}`;
}

/** Such as "SSS út → Landspítali". */
export function describeMove(plan: Plan, { post, direction, destination }: CountData): string {
  const to = byId(plan.posts, destination)?.short ?? nameOf(plan.destinations, destination);
  return `${namePost(plan, post)} ${eventWords[direction]}${to && ` → ${to}`}`;
}

export function describeArrival(plan: Plan, { destination }: Partial<ArrivalData>): string {
  return hospital.arrivedAt(nameOf(plan.destinations, destination) || texts.noDestination);
}

/** What a flag is about: its tags, or its post. */
export function nameSubject(plan: Plan, flag: Pick<Flag, "tag" | "other" | "post">): string {
  return flag.post ? namePost(plan, flag.post) : [flag.tag, flag.other].filter(Boolean).join(" / ");
}
