/** Gather all that a phone can hand over. Its own events stay in its queue as well. */

import { isRetold } from "../../state/carried/shown.ts";
import { DAY, findTarget, isByUser, type LogEvent } from "../../state/events.ts";
import { findSubject } from "../../state/subject.ts";
import { readClock } from "../clock.ts";
import { type Account, inPlan, write } from "../db.ts";
import { splitParts, toAscii, writeRescue } from "../rescue.ts";
import { BUNDLE_BYTES, type Bundle, openPart, type Run } from "./bundle.ts";
import { changeLoad, type HeardEvent, readLoad, selectPlan } from "./db.ts";

/** From now on the queue and every carrier send the same times, so either may deliver first. */
function fixTimes(plan: string) {
  return write(async (tx, meta) => {
    const store = tx.objectStore("events");
    const queue = (await store.index("queue").getAll(inPlan(plan))).filter(isByUser);
    const latest = new Map<string, number>();
    for (const event of queue) {
      const before = latest.get(findSubject(event)) ?? 0;
      if (!event.settled) {
        // A tie would be settled by which part reaches the server first.
        event.time = Math.round(Math.max(event.time, before + 1));
        // The server allows a time in the future only just after `after`, and these share theirs.
        const { after = 0 } = event;
        if (before > after && before <= after + queue.length) event.after = before;
        await store.put(Object.assign(event, { settled: true, change: meta.change }));
      }
      latest.set(findSubject(event), Math.max(event.time, before));
    }
    return { queue, saved: readClock(meta.clock) };
  });
}

/** Put the unsent events that are in no part yet into a new one. */
async function sealQueue(account: Account, received: number): Promise<void> {
  const { plan } = account;
  const { queue, saved } = await fixTimes(plan);
  const own = selectPlan(await readLoad(), plan).parts.filter((stored) => stored.own);
  const sealed = new Set(own.flatMap(({ part }) => openPart(part).ids));
  for (const events of splitParts(queue.filter(({ id }) => !sealed.has(id)))) {
    const part = JSON.parse(await writeRescue(account, events, saved));
    await changeLoad(plan, (tx) =>
      tx.objectStore("parts").add({ plan, part, received, own: true }),
    );
  }
}

/** With their retractions. A runner passes on what it has heard, or command would miss it. */
function listHeard(account: Account, confirmed: LogEvent[], heard: HeardEvent[], now: number) {
  const { lastSync, device } = account;
  const all = new Map<string, LogEvent & { known: number }>();
  for (const event of heard) if (event.received > now - DAY) all.set(event.id, event);
  for (const event of confirmed) {
    all.set(event.id, { ...event, known: event.author.phone === device.phone ? now : lastSync });
  }
  const runs = new Map<string, Run>();
  for (const event of all.values()) {
    const target = findTarget(event);
    const subject = target ? all.get(target) : event;
    if (subject && !isRetold(subject)) continue;
    const { id, type, incident, exercise, data, seq, author } = event;
    const known = Math.round(event.known);
    const run = runs.get(`${author.id} ${known}`) ?? { author, known, events: [] };
    const time = new Date(event.time).toISOString();
    run.events.push({ id, type, incident, exercise, time, data, seq });
    runs.set(`${author.id} ${known}`, run);
  }
  return [...runs.values()];
}

/**
 * `confirmed` is what the server has given this phone in the incident. If not everything fits,
 * the phone's own parts come first, and `whole` is false.
 */
export async function gather(account: Account, confirmed: LogEvent[], now: number) {
  await sealQueue(account, now);
  const load = selectPlan(await readLoad(), account.plan);
  const own = load.parts.filter((stored) => stored.own);
  const others = load.parts.filter((stored) => !stored.own && !stored.refused);
  const heard = account.denied === "revoked" ? [] : load.heard;
  // Less what is around the lists.
  let room = BUNDLE_BYTES - 10_000;
  const fits = (entry: object) => {
    room -= toAscii(entry).length + 1;
    return room >= 0;
  };
  const lists: Pick<Bundle, "parts" | "heard"> = {
    parts: [...own, ...others].map(({ part }) => part).filter(fits),
    heard: listHeard(account, confirmed, heard, now).filter(fits),
  };
  return { ...lists, whole: room >= 0 };
}
