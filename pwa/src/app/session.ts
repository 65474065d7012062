/** Which plan the phone shows, who it is there, and what is going on. */

import { computed, signal } from "@preact/signals";
import { atLeast, HOUR, isByUser, type Role } from "../state/events.ts";
import { PlanLog } from "../state/incident.ts";
import type { Plan } from "../state/plan.ts";
import { findSituation, type Pick, type Situation, STALE } from "../state/situation.ts";
import type { Account, Device, StoredEvent } from "../store/db.ts";
import { accounts, clockAdjust, logs, readSetting, revisionKey, revisions } from "./mirror.ts";

export interface Session {
  account: Account;
  device: Device;
  /** The revision to work from: the incident's own, or else the current one. */
  plan: Plan;
  /** The phone has not got the revision that it should show, so `plan` is another. */
  substitute: boolean;
  /** The plan's events as stored, the rejected ones too. */
  stored: StoredEvent[];
  /** Those, and what other phones have handed over. */
  log: PlanLog;
  situation?: Situation;
}

const tick = signal(0);
setInterval(() => tick.value++, 15_000);

/** The server's time, as well as the phone knows it. A screen that reads it redraws as it runs. */
export function readNow(account: Account): number {
  tick.value;
  return Date.now() + clockAdjust.value + account.offset;
}

/** Set once the phone carries for others: it adds what they handed over to the phone's own log. */
export const widenLog = signal((_account: Account, own: PlanLog) => own);

/** By plan, how many entries the phone has yet to deliver for others. */
export const owed = signal<Record<string, number>>({});

function openSession(account: Account): Session | [] {
  const own = logs.value.get(account.plan) ?? new PlanLog<StoredEvent>();
  const { stored } = own;
  const log = widenLog.value(account, own);
  const situation = findSituation(log, {
    now: readNow(account),
    lastSync: account.lastSync,
    pick: readSetting<Pick>(`pick ${account.plan}`),
    chosen: readSetting<string>(`incident ${account.plan}`),
  });
  const { device } = account;
  const find = (revision: string) => revisions.value.get(revisionKey(account.plan, revision));
  const wanted = find(situation?.incident?.revision ?? device.revision);
  const plan =
    wanted ??
    find(device.revision) ??
    [...revisions.value.values()].find((other) => other.id === account.plan);
  return plan ? { account, device, plan, substitute: !wanted, stored, log, situation } : [];
}

/** One for each plan that the phone belongs to and has downloaded. */
export const sessions = computed(() => accounts.value.flatMap(openSession));

/** The setting `plan`: the one that the user last went to, and when. */
export interface PlanChoice {
  id: string;
  time: number;
}

function isActive({ situation }: Session): boolean {
  return !!situation && situation.incident?.closed === undefined;
}

/** A phone without access never hears the stand-down, and must not be held there for good. */
export function isInRealIncident(entry: Session): boolean {
  const { situation, account } = entry;
  const since = Math.max(account.lastSync, situation?.since ?? 0);
  const cutOff = account.denied && readNow(account) > since + STALE;
  return isActive(entry) && !situation?.exercise && !cutOff;
}

/** A real incident comes first. Otherwise the latest to start, or the user's later choice. */
export const session = computed((): Session | undefined => {
  const choice = readSetting<PlanChoice>("plan");
  const all = sessions.value;
  const rank = (entry: Session): [number, number] => {
    const { situation, account } = entry;
    const real = isInRealIncident(entry);
    // A stand-down stays in sight, unless it ends an exercise and something else is going on.
    const over = situation?.exercise && !isActive(entry) && all.some(isActive);
    const chosen = choice?.id === account.plan ? choice.time : 0;
    // A second call-out must not take the screen from under a thumb that is counting in the first.
    const own = real && all.length > 1 && situation?.events.findLast((e) => e.own && isByUser(e));
    const worked = own ? own.time : 0;
    const busy = worked > (choice?.time ?? 0) ? worked + HOUR : 0;
    return [Number(real), Math.max(over ? 0 : (situation?.since ?? 0), chosen, busy)];
  };
  const ranked = all.map((entry) => ({ entry, rank: rank(entry) }));
  return ranked.sort((a, b) => b.rank[0] - a.rank[0] || b.rank[1] - a.rank[1])[0]?.entry;
});

/** Whether to offer what needs this role. A revoked phone may only go on recording. */
export function may({ account }: Session, least: Role): boolean {
  return atLeast(account.denied === "revoked" ? "member" : account.device.role, least);
}
