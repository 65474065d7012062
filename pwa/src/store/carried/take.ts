/** Save what another phone handed over, and drop it once the server has it. */

import type { Carried } from "../../state/carried/shapes.ts";
import { isRetold } from "../../state/carried/shown.ts";
import { DAY, findTarget, type LogEvent } from "../../state/events.ts";
import type { Account } from "../db.ts";
import { BUNDLE_BYTES, type Bundle, BundleError, openPart, type Part } from "./bundle.ts";
import { changeLoad, type Load, type StoredPart } from "./db.ts";
import { readPartEvents, readRuns } from "./events.ts";

/** For each plan, so that others' entries never take the room that the phone's own need. */
const LOAD_BYTES = 4 * BUNDLE_BYTES;
/** The server never gives a member others' counts, which would then pile up for good. */
const HEARD_KEPT = 7 * DAY;

/** A restored server may have lost an event, and then needs the carried copy. */
function listDelivered(stored: readonly LogEvent[]): Set<unknown> {
  return new Set(
    stored.flatMap(({ id, status, lost }) => (status !== "unsent" && !lost ? id : [])),
  );
}

const isSame = (a: Part, b: Part) => a.content === b.content && a.seal === b.seal;

/** `stored` is the phone's own log. Resolves to the ids that the phone did not have before. */
export function saveBundle(bundle: Bundle, stored: readonly LogEvent[], received: number) {
  const { plan } = bundle;
  const delivered = listDelivered(stored);
  const told = readRuns(bundle.heard, received).filter((e) => isRetold(e) || findTarget(e));
  return changeLoad(plan, async (tx, load) => {
    const held = load.parts.map(({ part }) => part);
    const had = new Set<unknown>([...stored, ...load.heard].map(({ id }) => id));
    const heard = told.filter(({ id }) => !had.has(id));
    for (const id of held.flatMap((part) => openPart(part).ids)) had.add(id);
    const parts: Part[] = [];
    // Only the very same part is a repeat, or a forged one could keep out the true one.
    for (const part of bundle.parts) {
      const needed = openPart(part).ids.some((id) => !delivered.has(id));
      if (needed && ![...held, ...parts].some((other) => isSame(other, part))) parts.push(part);
    }
    if (JSON.stringify([load, parts, heard]).length > LOAD_BYTES) throw new BundleError("full");
    await Promise.all([
      ...parts.map((part) => tx.objectStore("parts").add({ plan, part, received })),
      ...heard.map((event) => tx.objectStore("heard").put({ ...event, plan, received })),
    ]);
    const ids = [...parts.flatMap((part) => openPart(part).ids), ...heard.map(({ id }) => id)];
    return new Set(ids.filter((id) => !had.has(id)));
  });
}

/**
 * The server has answered for a part. Its events stay as heard ones, to keep the figures whole and
 * to be passed on, unless it rejected some: it does not say which.
 */
export function settlePart(stored: StoredPart, accepted: boolean): Promise<unknown> {
  const { plan, key, received } = stored;
  const isShown = ({ type }: Carried) => !type.startsWith("incident.");
  const heard = accepted ? readPartEvents(stored).filter(isShown) : [];
  return changeLoad(plan, (tx) =>
    Promise.all([
      tx.objectStore("parts").delete(key as number),
      ...heard.map((event) => tx.objectStore("heard").put({ ...event, plan, received })),
    ]),
  );
}

export function refusePart(stored: StoredPart): Promise<unknown> {
  return changeLoad(stored.plan, async (tx, { parts }) => {
    if (!parts.some(({ key }) => key === stored.key)) return;
    await tx.objectStore("parts").put({ ...stored, refused: true });
  });
}

/** Drop what the server has since given the phone, and what is `erased`: incidents and events. */
export async function tidy(
  { plan, lastSync }: Account,
  load: Load,
  stored: readonly LogEvent[],
  erased: string[],
) {
  const delivered = listDelivered(stored);
  const queued = new Set<unknown>(stored.flatMap((e) => (e.status === "unsent" ? e.id : [])));
  const gone = new Set<unknown>(erased);
  const isErased = ({ id, incident }: Carried) => gone.has(id) || gone.has(incident);
  const parts = load.parts.filter((entry) => {
    const events = entry.refused ? readPartEvents(entry) : [];
    if (events.length > 0 && events.every(isErased)) return true;
    return openPart(entry.part).ids.every((id) =>
      entry.own ? !queued.has(id) : delivered.has(id),
    );
  });
  const heard = load.heard.filter(
    (event) => delivered.has(event.id) || isErased(event) || event.received < lastSync - HEARD_KEPT,
  );
  if (parts.length + heard.length === 0) return;
  await changeLoad(plan, (tx) =>
    Promise.all([
      ...parts.map(({ key }) => tx.objectStore("parts").delete(key as number)),
      ...heard.map(({ id }) => tx.objectStore("heard").delete([plan, id])),
    ]),
  );
}
