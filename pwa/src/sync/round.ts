/** One exchange with the server. Pages and the service worker may all do this at once. */

import type { Plan } from "../state/plan.ts";
import { saveDenial, saveDevice } from "../store/accounts.ts";
import { readClock } from "../store/clock.ts";
import {
  type Account,
  type Device,
  inPlan,
  read,
  readMeta,
  type StoredEvent,
  write,
} from "../store/db.ts";
import { toWire } from "../store/wire.ts";
import { NoSignal, Refusal, requestJson } from "./http.ts";
import { isReply, type Reply } from "./protocol.ts";
import { saveReply } from "./reply.ts";

const BATCH_EVENTS = 1000;
const BATCH_CHARS = 1_000_000;

export interface Poll {
  /** How long the server may wait for news, if there is nothing to send. */
  seconds: number;
  /** The roles and areas whose marks are worth waking for. Undefined is all of them. */
  follow?: string[];
  /** Ends the wait. It never cuts off a batch on its way. */
  signal: AbortSignal;
}

export interface Outcome {
  /** There is more to send or to fetch right now. */
  again: boolean;
  /** Events went one way or the other. */
  moved: boolean;
}

export async function syncOnce(plan: string, poll?: Poll): Promise<Outcome> {
  const { account, queue, clock } = await read(async (tx) => ({
    account: await tx.objectStore("accounts").get(plan),
    queue: await tx.objectStore("events").index("queue").getAll(inPlan(plan), BATCH_EVENTS),
    clock: (await readMeta(tx)).clock,
  }));
  if (!account) return { again: false, moved: false };
  const batch = takeBatch(queue);
  const waiting = batch.length === 0 && !account.restart ? poll : undefined;
  const sentAt = readClock(clock);
  const body = {
    cursor: account.cursor,
    sent_at: new Date(sentAt).toISOString(),
    events: batch.map((event) => toWire(event, account.latest)),
    wait: waiting?.seconds,
    follow: waiting?.follow,
    // Always named: the phone may have been moved to another unit without knowing it yet.
    author: batch[0]?.author.id,
    echo: batch.length > 0 ? false : undefined,
    restart: account.restart || undefined,
  };
  const options = { token: account.token, body, wait: waiting?.seconds, signal: waiting?.signal };
  const reply = await requestJson<Partial<Reply>>("/sync", options).catch(async (error) => {
    const code = error instanceof Refusal && error.code;
    if ((code === "revoked" || code === "unknown_token") && code !== account.denied) {
      await saveDenial(account, code);
    }
    throw error;
  });
  if (!isReply(reply) || reply.results.length !== batch.length) throw new NoSignal();
  await saveReply(account, batch, reply, sentAt);
  if (reply.state !== account.device.state) await fetchDevice(account);
  const again = await fetchPlans(plan);
  return { again, moved: batch.length + reply.events.length > 0 };
}

/** Send and fetch until nothing is left. Rejects if the server cannot be reached. */
export async function drain(plan: string): Promise<void> {
  while ((await syncOnce(plan)).again);
}

export async function drainAll(): Promise<void> {
  const plans = await read((tx) => tx.objectStore("accounts").getAllKeys());
  await Promise.all(plans.map(drain));
}

/** The oldest events, all by one author: a phone may have passed to someone else. */
function takeBatch(queue: StoredEvent[]): StoredEvent[] {
  let size = 0;
  const end = queue.findIndex((event, index) => {
    size += JSON.stringify(event.data).length;
    return index > 0 && (size > BATCH_CHARS || event.author.id !== queue[0]?.author.id);
  });
  return end < 0 ? queue : queue.slice(0, end);
}

async function fetchDevice(account: Account): Promise<void> {
  const { device } = await requestJson<{ device?: Device }>("/me", { token: account.token });
  if (device?.plan !== account.plan) throw new NoSignal();
  await saveDevice(account, device);
}

/** Get the revisions that the account wants. Returns whether another round is due. */
async function fetchPlans(plan: string): Promise<boolean> {
  const { account, held, queued } = await read(async (tx) => ({
    account: await tx.objectStore("accounts").get(plan),
    held: await tx.objectStore("plans").getAllKeys(inPlan(plan)),
    queued: await tx.objectStore("events").index("queue").count(inPlan(plan)),
  }));
  if (!account) return false;
  for (const revision of new Set([account.device.revision, ...(account.revisions ?? [])])) {
    if (held.some((key) => key[1] === revision)) continue;
    const path = `/plans/${plan}/revisions/${revision}`;
    const content = await requestJson<Partial<Plan>>(path, { token: account.token }).catch(
      (error) => {
        // A restored server may lack it; the phone then shows the current one and says so.
        if (!(error instanceof Refusal && error.code === "not_found")) throw error;
      },
    );
    if (content && !Array.isArray(content.checklists)) throw new NoSignal();
    if (content)
      await write((tx) => tx.objectStore("plans").put(content as Plan, [plan, revision]));
  }
  return queued > 0 || !!account.more || !!account.restart;
}
