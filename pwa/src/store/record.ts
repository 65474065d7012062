/** Save what a user recorded. This needs no network and no valid token. */

import { type LogEvent, MINUTE } from "../state/events.ts";
import { groupBy } from "../state/groups.ts";
import { findSubject } from "../state/subject.ts";
import { readClock } from "./clock.ts";
import { type StoredEvent, write } from "./db.ts";

/** A clock that is further off than this is worth a warning. */
export const TOLERANCE = MINUTE;

export interface Entry {
  type: string;
  data: Record<string, unknown>;
  incident: string | null;
  /** Needed while `incident` is null. */
  exercise?: boolean;
  /** When it happened by the server's clock, if not now: a correction keeps the original's time. */
  time?: number;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function makeId(): string {
  const hex = [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte, index) => (index === 6 ? (byte & 15) | 64 : index === 8 ? (byte & 63) | 128 : byte))
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Save all the entries or none. `seen` is the plan's events as the user saw them. */
export function saveEntries(
  plan: string,
  entries: Entry[],
  seen: readonly LogEvent[],
): Promise<StoredEvent[]> {
  // Minted once, so that a write that is tried again cannot make a copy.
  const prepared = entries.map((entry) => ({ entry, id: makeId(), ...findBounds(entry, seen) }));
  return write(async (tx, meta) => {
    const account = await tx.objectStore("accounts").get(plan);
    if (!account) throw new Error(`This phone does not belong to ${plan}`);
    const at = readClock(meta.clock);
    const estimate = at + account.offset;
    const { id, phone, name, unit, team, role } = account.device;
    const events = prepared.map(({ entry, id: eventId, confirmed, shown, fixed }): StoredEvent => {
      const after = Math.max(account.lastSync, confirmed, fixed > estimate ? fixed : 0);
      meta.recorded += 1;
      return {
        ...entry,
        // A UUID of version 8 that ends in the device's id. No other phone may send it.
        id: `${eventId.slice(0, 14)}8${eventId.slice(15, 24)}${id}`,
        plan,
        at: new Date(at).toISOString(),
        time: entry.time ?? Math.max(estimate, after + 1, shown),
        settled: entry.time !== undefined,
        after,
        offset: account.lastSync ? account.offset : undefined,
        author: { id, phone, name, unit, team, role },
        status: "unsent",
        own: meta.recorded,
        queued: meta.recorded,
        change: meta.change,
      };
    });
    await Promise.all(events.map((event) => tx.objectStore("events").put(event)));
    return events;
  });
}

const bySubject = groupBy<LogEvent>(findSubject);

/** The latest times on the entry's subject. An unsent event's is a guess, kept from the server. */
function findBounds(entry: Entry, seen: readonly LogEvent[]) {
  let confirmed = 0;
  let shown = 0;
  let fixed = 0;
  for (const event of bySubject(seen).get(findSubject(entry)) ?? []) {
    if (entry.incident && event.incident && event.incident !== entry.incident) continue;
    if (event.status !== "unsent") confirmed = Math.max(confirmed, event.time);
    else if ((event as StoredEvent).settled) fixed = Math.max(fixed, event.time);
    shown = Math.max(shown, event.time);
  }
  return { confirmed, shown, fixed };
}

/** Give refused events another try, as after enrolling with more rights. */
export function queueAgain(events: StoredEvent[]): Promise<unknown> {
  return write((tx, { change }) => {
    const again = { status: "unsent", reason: undefined, change } as const;
    const store = tx.objectStore("events");
    return Promise.all(events.map((event) => store.put({ ...event, ...again, queued: event.own })));
  });
}
