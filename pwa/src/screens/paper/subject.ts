/** The incident that the screen is about: the one in its address, or else the phone's own. */

import { useRemote } from "../../app/remote.ts";
import { may, readNow, type Session } from "../../app/session.ts";
import { type LogEvent, ofType } from "../../state/events.ts";
import type { Count, CountData } from "./sheets.ts";

export interface Subject {
  /** Undefined while the phone works from a level that its user picked. */
  id?: string;
  exercise: boolean;
  opened: number;
  closed: boolean;
  counts: Count[];
  /** Whether `counts` has other phones' counts too, and as of when. */
  everyone: boolean;
  asOf: number;
}

interface Fetched {
  id: string;
  exercise: boolean;
  opened: string;
  closed: string | null;
  counts: (Omit<Count, "time"> & { time: string })[];
}

export function useSubject(session: Session, wanted: string | undefined): Subject | undefined {
  const { log, situation, account } = session;
  const span = log.timeline.find(wanted);
  const everyone = may(session, "counter");
  const old = wanted && (!span || span.closed !== undefined) && everyone;
  const remote = useRemote<Fetched>(
    session,
    old ? `/incidents/${encodeURIComponent(wanted)}/paper` : undefined,
  );
  if (remote.value) {
    const { id, exercise, opened, closed } = remote.value;
    const counts = remote.value.counts.map((count) => ({ ...count, time: Date.parse(count.time) }));
    const asOf = remote.time ?? 0;
    return { id, exercise, opened: Date.parse(opened), closed: !!closed, counts, everyone, asOf };
  }
  const describe = (events: LogEvent[], exercise: boolean, opened: number, known = span) => ({
    id: known?.id,
    exercise,
    opened,
    closed: known?.closed !== undefined,
    // A sheet cannot say that a count is unconfirmed.
    counts: ofType<CountData>(events, "casualty.count").filter((e) => e.status !== "carried"),
    everyone: everyone && !!known,
    asOf: everyone && known ? account.lastSync : readNow(account),
  });
  if (wanted) return span && describe(log.readIncident(span).events, span.exercise, span.opened);
  return (
    situation && describe(situation.events, situation.exercise, situation.since, situation.incident)
  );
}
