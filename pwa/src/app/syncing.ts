/** Run a sync loop for each plan, and say whether the server can be reached. */

import { effect, signal } from "@preact/signals";
import { readHolders } from "../state/checklists.ts";
import { readClock, setVisible } from "../store/clock.ts";
import { write } from "../store/db.ts";
import { type Obstacle, SyncLoop } from "../sync/loop.ts";
import { accounts, refresh } from "./mirror.ts";
import { sessions } from "./session.ts";

/** By plan: whether the last exchange got through. Missing before the first. */
export const reached = signal<Record<string, boolean>>({});
/** By plan: what stopped it, if not the link. */
export const obstacles = signal<Record<string, Obstacle | undefined>>({});

const loops = new Map<string, SyncLoop>();

export function syncNow(): void {
  for (const loop of loops.values()) loop.nudge();
}

/** Call after saving events. The service worker sends them if the page is closed first. */
export function sendQueue(plan: string): void {
  loops.get(plan)?.nudge();
  if (reached.peek()[plan] === false) requestBackgroundSync();
}

function requestBackgroundSync(): void {
  type WithSync = ServiceWorkerRegistration & { sync?: { register(tag: string): Promise<void> } };
  navigator.serviceWorker?.ready
    .then((registration: WithSync) => registration.sync?.register("queue"))
    .catch(() => {});
}

const topics: string[] = [];

/** Hear at once of events on this topic, until the returned function is called. */
export function followTopic(topic: string): () => void {
  topics.push(topic);
  syncNow();
  return () => {
    topics.splice(topics.indexOf(topic), 1);
  };
}

/** Hear at once of every role and area, until the returned function is called. */
export function followAll(): () => void {
  return followTopic("*");
}

function listFollowed(plan: string): string[] | undefined {
  if (topics.includes("*")) return undefined;
  const session = sessions.peek().find((entry) => entry.account.plan === plan);
  const holders = [...readHolders(session?.situation?.events ?? [])];
  const held = holders.filter(([, phones]) => phones.has(session?.device.phone ?? ""));
  return [...topics, ...held.map(([id]) => id)];
}

function noteVisibility(): void {
  setVisible(!document.hidden);
  if (document.hidden) {
    const unsent = sessions.peek().some(({ stored }) => stored.some((event) => event.queued));
    if (unsent) requestBackgroundSync();
    return;
  }
  write(async (_tx, meta) => readClock(meta.clock)).then(refresh, () => {});
  syncNow();
}

export function startSyncing(): void {
  effect(() => {
    for (const { plan } of accounts.value.filter((account) => !loops.has(account.plan))) {
      const report = (now: boolean, obstacle?: Obstacle) => {
        const known = obstacles.peek();
        if (known[plan] !== obstacle) obstacles.value = { ...known, [plan]: obstacle };
        if (reached.peek()[plan] !== now) reached.value = { ...reached.peek(), [plan]: now };
      };
      loops.set(plan, new SyncLoop(plan, { follow: () => listFollowed(plan), report }));
    }
  });
  setVisible(!document.hidden);
  addEventListener("online", syncNow);
  addEventListener("offline", syncNow);
  document.addEventListener("visibilitychange", noteVisibility);
}
