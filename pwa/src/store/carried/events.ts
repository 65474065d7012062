/** The events in what a phone carries. */

import { type Carried, readEvent } from "../../state/carried/shapes.ts";
import { MINUTE } from "../../state/events.ts";
import { openPart, type Run } from "./bundle.ts";
import type { Load, StoredPart } from "./db.ts";

/** What is recorded next is dated after these, so a wrong clock must not take it far ahead. */
const AHEAD = 5 * MINUTE;
/** In a tie, what is still on its way follows what the server has numbered. */
const UNNUMBERED = 2 ** 40;

export function readRuns(runs: Run[], received: number): Carried[] {
  return runs
    .flatMap(({ author, known, events }) =>
      events.flatMap((raw) => readEvent(raw, author, Math.min(known, received)) ?? []),
    )
    .map((event, index) => ({
      ...event,
      time: Math.min(event.time, received + AHEAD),
      seq: event.seq ?? UNNUMBERED + index,
    }));
}

export function readPartEvents({ part, received }: StoredPart): Carried[] {
  return readRuns(openPart(part).runs, received);
}

/** Others' parts first, since they outrank what was only heard. */
export function listCarried({ parts, heard }: Load): Carried[] {
  return [
    ...parts.filter(({ own, refused }) => !own && !refused).flatMap(readPartEvents),
    ...heard,
  ];
}

/** By plan, the entries that are yet to be delivered for others. */
export function countOwed({ parts }: Load): Record<string, number> {
  const due = parts.filter(({ own, refused }) => !own && !refused);
  const listIds = (wanted: string) =>
    due.flatMap(({ plan, part }) => (plan === wanted ? openPart(part).ids : []));
  const plans = [...new Set(due.map(({ plan }) => plan))];
  return Object.fromEntries(plans.map((plan) => [plan, new Set(listIds(plan)).size]));
}
