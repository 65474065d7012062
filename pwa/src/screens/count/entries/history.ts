/** Saving corrections, and finding the entries that no longer stand. */

import { record, retracting } from "../../../app/actions.ts";
import { differ, type Recount, recount } from "../../../state/count/correcting.ts";
import type { Count } from "../../../state/count/model.ts";
import { findTarget, type LogEvent, ofType } from "../../../state/events.ts";
import { counting, type Desk, isOwn } from "../station.ts";

export const ENTRY_TYPES = ["casualty.count", "casualty.estimate", "casualty.headcount"];

/** New counts first: if a batch ends between the two, nobody is missing meanwhile. */
export function saveRecounts({ session, station }: Desk, recounts: Recount[]) {
  const added = recounts.map(({ of, data }) => {
    const source = data.post === station.post ? data.source : "board";
    return { ...counting({ ...data, source }), time: of.time };
  });
  return record(session, ...added, ...recounts.map(({ of }) => retracting(of)));
}

export function findEvent({ session }: Desk, id: string | undefined): LogEvent | undefined {
  return id ? session.log.events.findLast((event) => event.id === id) : undefined;
}

/** What a correction changed. A count that was only undone and redone has none. */
export function findOriginal(desk: Desk, entry: Count): Count | undefined {
  const original = findEvent(desk, entry.data.corrects) as Count | undefined;
  return original && differ(original.data, entry.data) ? original : undefined;
}

export function revert(desk: Desk, corrections: Count[]) {
  const recounts = corrections.map((entry) =>
    recount(entry, (findOriginal(desk, entry) ?? entry).data),
  );
  return saveRecounts(desk, recounts);
}

/** What this phone took back in this incident, and nothing has taken the place of. */
export function listUndone({ session }: Desk): LogEvent[] {
  const { log, situation } = session;
  const retractions = ofType<LogEvent["data"]>(log.events, "retract");
  const undone = new Set(retractions.filter((event) => isOwn(session, event)).map(findTarget));
  const entries = ofType<LogEvent["data"]>(log.events, ...ENTRY_TYPES);
  const succeeded = new Set(entries.flatMap(({ data }) => [data.corrects, data.replaces]));
  const standing = new Set(situation?.events);
  const belongs = (entry: LogEvent) =>
    log.timeline.place(entry) === situation?.incident?.id &&
    (situation?.incident || entry.time >= (situation?.since ?? 0));
  return entries.filter(
    (entry) =>
      undone.has(entry.id) && !succeeded.has(entry.id) && !standing.has(entry) && belongs(entry),
  );
}
