/** A stored event as the server takes it, in a sync or in a rescue file. */

import type { Account, StoredEvent } from "./db.ts";

export function toWire(event: StoredEvent, latest?: Account["latest"]) {
  const { id, type, incident, exercise, at, data, revision, offset, settled } = event;
  const follows = !settled && latest && at !== latest.at;
  const bound = Math.max(event.after ?? 0, follows ? latest.time : 0);
  const after = bound ? new Date(bound).toISOString() : undefined;
  const hints = settled ? { time: new Date(event.time).toISOString(), revision } : { offset };
  return { id, type, incident, exercise, at, data, after, ...hints };
}
