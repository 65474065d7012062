/** Where the count comes from: the server, or the phone's own log. */

import { revisionKey, revisions } from "../../app/mirror.ts";
import { type Remote, useRemote } from "../../app/remote.ts";
import { readNow, type Session } from "../../app/session.ts";
import { reached } from "../../app/syncing.ts";
import { ofType } from "../../state/events.ts";
import type { Incident } from "../../state/incident.ts";
import type { Plan } from "../../state/plan.ts";
import type { CasualtiesAnswer } from "./answer.ts";

/** Twice the interval between fetches: a link that hangs gives no error for a while. */
const STALE_AFTER = 30_000;
/** This answer is far larger than the board's, so what only shows it asks less often. */
export const SLOW_PACE = 5000;

export function isStale({ account }: Session, { time, error }: Partial<Remote<unknown>>): boolean {
  const old = !!time && readNow(account) - time > STALE_AFTER;
  return !!error || old || reached.value[account.plan] === false;
}

/** The incident, if the phone has all that the server had of it at the last sync. */
export function findHeld({ account, log, plan }: Session, id: string | undefined) {
  const span = log.timeline.find(id);
  if (!span) return undefined;
  const fetched = account.whole?.includes(span.id) && !account.more && !account.restart;
  const unsent = ofType(log.events, "incident.open").some(
    (e) => e.status !== "sent" && e.incident === span.id,
  );
  if (!fetched && !unsent) return undefined;
  const revision = revisions.value.get(revisionKey(account.plan, span.revision ?? ""));
  return { incident: log.readIncident(span), plan: revision ?? plan } satisfies Held;
}

export interface Held {
  incident: Incident;
  plan: Plan;
}

export function useCasualties(
  session: Session,
  incident: string | undefined,
  { at, pace }: { at?: string | null; pace?: number } = {},
): Remote<CasualtiesAnswer> {
  const query = at ? `?${new URLSearchParams({ at })}` : "";
  const path = incident && `/incidents/${encodeURIComponent(incident)}/casualties${query}`;
  return useRemote(session, path, { passing: !!at, pace });
}
