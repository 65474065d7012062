/** What other phones handed over, on this one's screens and on its way. Loaded once there is any. */

import { computed, effect, signal, untracked } from "@preact/signals";
import { type Joined, makeStandIn } from "../state/carried/heading.ts";
import type { Carried } from "../state/carried/shapes.ts";
import { listShown } from "../state/carried/shown.ts";
import type { LogEvent } from "../state/events.ts";
import { PlanLog } from "../state/incident.ts";
import type { Pick } from "../state/situation.ts";
import { CARRYING, type Load, readLoad, selectPlan } from "../store/carried/db.ts";
import { countOwed, listCarried } from "../store/carried/events.ts";
import { tidy } from "../store/carried/take.ts";
import type { Account } from "../store/db.ts";
import { deliverParts } from "../sync/carried.ts";
import { accounts, logs, readSetting, refresh, revisions, writeSetting } from "./mirror.ts";
import { owed, readNow, widenLog } from "./session.ts";
import { reached, sendQueue } from "./syncing.ts";

export const load = signal<Load>({ parts: [], heard: [] });

/** By plan, whoever may see them. */
export const carried = computed(() => {
  const { parts, heard } = load.value;
  const plans = new Set([...parts, ...heard].map(({ plan }) => plan));
  return new Map([...plans].map((plan) => [plan, listCarried(selectPlan(load.value, plan))]));
});

const readErased = (plan: string) => readSetting<string[]>(`erased ${plan}`) ?? [];

/** The incident that the user joined by hand-over, for as long as their pick is in it. */
function readJoined(plan: string): Joined | undefined {
  const joined = readSetting<Joined>(`joined ${plan}`);
  const { incident } = readSetting<Pick>(`pick ${plan}`) ?? {};
  const stands = incident && incident === joined?.heading.incident;
  return stands && !readErased(plan).includes(incident) ? joined : undefined;
}

const widened = new WeakMap<PlanLog, { causes: unknown[]; log: PlanLog }>();

function widen(account: Account, own: PlanLog): PlanLog {
  const { device, denied } = account;
  const all = [...revisions.value.values()].filter(({ id }) => id === account.plan);
  const events = denied === "revoked" ? undefined : carried.value.get(account.plan);
  const joined = readJoined(account.plan);
  const isNew = joined && !own.timeline.find(joined.heading.incident);
  const opening = isNew ? makeStandIn(joined, readNow(account)) : undefined;
  const causes = [events, device.id, all.length, opening?.known];
  const before = widened.get(own);
  if (before?.causes.every((cause, index) => cause === causes[index])) return before.log;
  const checklists = all.flatMap((plan) => plan.checklists);
  const shown: Carried[] = listShown(checklists, device, own.stored, events ?? []);
  if (opening) shown.push(opening);
  const log = shown.length > 0 ? new PlanLog<LogEvent>([...own.stored, ...shown]) : own;
  widened.set(own, { causes, log });
  return log;
}

let reading: Promise<unknown> = Promise.resolve();
let shownStamp: unknown;

/** Resolves once the screens show all that was saved before the call. */
export function showLoad(): Promise<void> {
  const shown = reading.then(async () => {
    await refresh();
    const stamp = readSetting(CARRYING);
    if (stamp === shownStamp) return;
    // The log is read last, so that an own part is never seen without its events.
    [load.value] = [await readLoad(), await refresh()];
    owed.value = countOwed(load.value);
    shownStamp = stamp;
  });
  reading = shown.catch(() => {});
  return shown;
}

const tried = new Set<string>();

/** Drop what the server has given the phone, and deliver the rest. */
export async function lighten({ plan }: Account): Promise<void> {
  await showLoad();
  const [account, log] = [accounts.value.find((one) => one.plan === plan), logs.value.get(plan)];
  if (!account) return;
  await tidy(account, selectPlan(load.value, plan), log?.stored ?? [], readErased(plan));
  const joined = readJoined(plan);
  if (joined && log?.timeline.find(joined.heading.incident)) {
    const { level, scope } = readSetting<Pick>(`pick ${plan}`) as Pick;
    // The server's word now takes over from the other phone's.
    const same = level === joined.heading.level && scope === joined.heading.scope;
    if (same) await writeSetting(`pick ${plan}`, undefined);
    await writeSetting(`joined ${plan}`, undefined);
  }
  const again = !tried.has(plan);
  if (load.value.parts.some(({ own, refused }) => !own && (again || !refused))) {
    await deliverParts(account, again);
  }
  tried.add(plan);
}

/** The service worker delivers them if the page is closed before signal returns. */
export function sendParts(): void {
  const due = load.peek().parts.filter(({ own, refused }) => !own && !refused);
  for (const plan of new Set(due.map((stored) => stored.plan))) sendQueue(plan);
}

/** Each exchange with the server is a chance to deliver. One that fails waits for the next. */
function lightenAfterSyncs(): void {
  const done = new Map<string, number>();
  const busy = signal(false);
  const count = computed(() => load.value.parts.length + load.value.heard.length);
  effect(() => {
    const isDue = ({ plan, lastSync }: Account) =>
      reached.value[plan] &&
      done.get(plan) !== lastSync &&
      (count.value > 0 || readSetting(`joined ${plan}`));
    const account = !busy.value && accounts.value.find(isDue);
    if (!account) return;
    done.set(account.plan, account.lastSync);
    busy.value = true;
    const end = () => {
      busy.value = false;
    };
    untracked(() => lighten(account)).then(end, end);
  });
}

let started: Promise<void> | undefined;

/** Resolves once the screens show what the phone carries. */
export function startCarrying(): Promise<void> {
  if (started) return started;
  widenLog.value = widen;
  effect(() => {
    readSetting(CARRYING);
    started = showLoad().catch(() => {});
  });
  lightenAfterSyncs();
  globalThis.document?.addEventListener("visibilitychange", sendParts);
  return Promise.resolve(started);
}
