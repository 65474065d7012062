/** What command's screens work out from the plan and the phone's own log. */

import { Counts } from "./count/counts.ts";
import type { Details, Incident } from "./incident.ts";
import { byId, type Plan } from "./plan.ts";

/** Undefined where the plan has no thresholds. */
export function proposeScope(plan: Plan, people: number | null | undefined): string | undefined {
  if (typeof people !== "number" || !plan.scopes.some((scope) => scope.max_on_board)) return;
  return plan.scopes.find((scope) => people <= (scope.max_on_board ?? people))?.id;
}

/** In Icelandic whatever the user's language, as that is what 112 expects to hear. */
export function writeCalloutLine(plan: Plan, details: Partial<Details>): string | undefined {
  return byId(plan.levels, details.level)
    ?.callout_line?.replace("{scope}", byId(plan.scopes, details.scope)?.name.is ?? "…")
    .replace("{priority}", byId(plan.priorities, details.priority)?.name.is ?? "…");
}

/** By the server's counting rules. Undefined while the number on board is unknown. */
export function countUnaccounted({ details, events }: Incident): number | undefined {
  const accounted = new Counts(events).countAccounted();
  return typeof details.on_board === "number" ? details.on_board - accounted : undefined;
}
