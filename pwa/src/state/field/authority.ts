/** Who speaks for the scene. Mirrors the server's `incident/authority.py`. */

import { readHolders } from "../checklists.ts";
import {
  type Author,
  atLeast,
  compareEvents,
  type LogEvent,
  ofType,
  type Role,
} from "../events.ts";
import { byId, type Plan } from "../plan.ts";

export function holdsRole(plan: Plan, events: readonly LogEvent[], { phone }: Author): boolean {
  return [...readHolders(events)].some(
    ([id, holders]) => holders.has(phone) && byId(plan.checklists, id)?.kind === "role",
  );
}

/** Its author was at least `least`, or held one of the plan's roles at the time. */
export function hasAuthority(
  plan: Plan,
  events: readonly LogEvent[],
  event: LogEvent,
  least: Role,
): boolean {
  if (atLeast(event.author.role, least)) return true;
  const changes = ofType<LogEvent["data"]>(events, "checklist.take", "checklist.leave");
  const earlier = changes.filter((change) => compareEvents(change, event) <= 0);
  return holdsRole(plan, earlier, event.author);
}
