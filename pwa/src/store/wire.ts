/** A stored event as the server takes it, in a sync or in a rescue file. */

import type { Account, StoredEvent } from "./db.ts";

export function toWire(event: StoredEvent, latest?: Account["latest"]) {
  const { id, type, incident, exercise, at, data, revision, offset } = event;
  const after = Math.max(event.after ?? 0, latest && at !== latest.at ? latest.time : 0);
  const hints = event.settled
    ? { time: new Date(event.time).toISOString(), revision }
    : { after: after ? new Date(after).toISOString() : undefined, offset };
  return { id, type, incident, exercise, at, data, ...hints };
}
