/** Keep what the phone holds in line with the server, across restores, erasures and gaps. */

import type { Pick } from "../state/situation.ts";
import { Timeline } from "../state/timeline.ts";
import { type Account, inPlan, type Meta, type StoredEvent, type Writing } from "../store/db.ts";
import type { Erasure, Reply } from "./protocol.ts";

const ENDED = "ended ";

function readAll(tx: Writing, plan: string): Promise<StoredEvent[]> {
  return tx.objectStore("events").getAll(inPlan(plan));
}

/** After a restore, all is lost until the server shows it again. The phone's own goes back. */
export async function markLost(tx: Writing, plan: string, lost: number, { change }: Meta) {
  const sent = (await readAll(tx, plan)).filter(({ status }) => status === "sent");
  await Promise.all(
    sent.map((event) => {
      const again = event.own && ({ status: "unsent", queued: event.own, settled: true } as const);
      return tx.objectStore("events").put({ ...event, ...(again || {}), lost, change });
    }),
  );
}

/** Delete an erased incident, but for what the server had not got by then. */
export async function purge(
  tx: Writing,
  plan: string,
  erasure: Erasure & { incident: string | null; time: string; seq?: number },
  justSent: ReadonlyMap<string, unknown>,
  meta: Meta,
) {
  const [also, kept] = [new Set(erasure.also), new Set([...erasure.kept, ...justSent.keys()])];
  const doomed = (await readAll(tx, plan))
    .filter(({ status, seq = 0 }) => status !== "unsent" && seq <= (erasure.seq ?? 0))
    .filter(({ id, incident }) => also.has(id) || (incident === erasure.incident && !kept.has(id)));
  await Promise.all(doomed.map(({ id }) => tx.objectStore("events").delete([plan, id])));
  await tx.objectStore("answers").delete(inPlan(plan));
  // For what other phones have handed over, which is in another database.
  const [settings, key] = [tx.objectStore("settings"), `erased ${plan}`];
  await settings.put([(await settings.get(key)) ?? [], erasure.incident, erasure.also].flat(), key);
  const opening = doomed.find(({ type }) => type === "incident.open");
  if (opening) await endPick(tx, opening, Date.parse(erasure.time));
  meta.generation += 1;
}

/** A level picked by hand that the erased incident had taken over from would otherwise return. */
async function endPick(tx: Writing, { plan, data }: StoredEvent, closed: number) {
  const [settings, key] = [tx.objectStore("settings"), `pick ${plan}`];
  const pick = (await settings.get(key)) as Pick | undefined;
  const ended = pick && !pick.incident && pick.exercise === data.exercise && pick.since <= closed;
  if (ended) await settings.put(undefined, key);
}

/** Decide whether to fetch the current incidents anew, as when a past one has come back. */
export async function takeStock(tx: Writing, account: Account, reply: Reply, meta: Meta) {
  const { plan, restart } = account;
  const { current, more, reset } = reply;
  const events = tx.objectStore("events");
  const opened = reply.events.flatMap((e) => (e.type === "incident.open" && e.incident) || []);
  await Promise.all(opened.map((id) => events.delete([plan, ENDED + id])));
  const whole = [...((!restart && account.whole) || []), ...opened];
  account.whole = more || !current ? whole : current.filter((id) => whole.includes(id));
  if (reset || (restart && !account.recheck)) account.recheck = reset ? "reset" : "restart";
  account.restart = !more && !!current?.some((id) => !whole.includes(id));
  if (more || !current || !account.recheck || account.restart) return;
  if (await events.index("queue").count(inPlan(plan))) return;

  const all = await readAll(tx, plan);
  // A correction that got back to the server before its subject has only now found its reader.
  account.restart = account.recheck === "reset" && all.some((event) => event.lost);
  account.recheck = undefined;
  const confirmed = all.filter(({ status, lost }) => status === "sent" && !lost);
  for (const { id, closed } of new Timeline(confirmed).incidents) {
    const last = confirmed.filter((event) => event.incident === id && !event.own);
    const opening = confirmed.find((event) => event.incident === id);
    if (closed !== undefined || current.includes(id) || !opening) continue;
    // Its stand-down lies behind the cursor, so the phone makes a stand-in.
    const time = last.reduce((latest, event) => Math.max(latest, event.time), opening.time);
    const { own, revision, ...like } = opening;
    const close = { id: ENDED + id, type: "incident.close", data: {}, time, bare: true };
    await events.put({ ...like, ...close, change: meta.change });
  }
}
