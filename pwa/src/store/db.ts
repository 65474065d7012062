/** The phone's database. Phones keep it for years: change it only by adding an upgrade step. */

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Author, LogEvent } from "../state/events.ts";
import type { Plan } from "../state/plan.ts";
import type { Clock } from "./clock.ts";

export interface StoredEvent extends LogEvent {
  plan: string;
  /** The `Meta.change` that last wrote it, so that other tabs read only what is new. */
  change: number;
  /** Equal to `own`, and there only while it is unsent: the queue is an index of this. */
  queued?: number;
  /** The server's time of something that it is known to follow. */
  after?: number;
  /** Its `time` is final: the server once acknowledged it, or another phone carries it. */
  settled?: boolean;
  /** The account's `offset` when it was recorded, if the phone had synced. */
  offset?: number;
  /** It is only a stand-in for the event, kept for the incident's level and times. */
  bare?: boolean;
  reason?: string;
}

export interface Device extends Author {
  plan: string;
  /** The plan's current revision. */
  revision: string;
  state: string;
}

/** One for each plan that the phone belongs to. */
export interface Account {
  plan: string;
  token: string;
  /** Its earlier tokens, by which a restored server may still know the phone. */
  former?: string[];
  device: Device;
  cursor: string | null;
  /** Fetch everything again, since the phone may now see more than it did. */
  restart?: boolean;
  /** What made the server deliver anew, until the phone has taken stock of the outcome. */
  recheck?: "reset" | "restart";
  /** The current incidents whose events have all been asked for. */
  whole?: string[];
  /** The revisions that the latest incidents were opened with. */
  revisions?: string[];
  /** The server has more to give. */
  more?: boolean;
  /** The server's time when the phone last held all that it had. */
  lastSync: number;
  /** The server's clock less the phone's. */
  offset: number;
  /** Its newest acknowledged event. A restored server may not know to date the next after it. */
  latest?: { at: string; time: number };
  /** Set by our own server's refusal, never by a proxy's. */
  denied?: "revoked" | "unknown_token";
}

export interface Meta {
  /** Counts writes. */
  change: number;
  /** Counts deletions, after which tabs read everything again. */
  generation: number;
  /** Counts this phone's own events. */
  recorded: number;
  clock: Clock;
}

/** The last answer to a GET, to show without signal. */
export interface Answer {
  plan: string;
  path: string;
  time: number;
  value: unknown;
}

interface Schema extends DBSchema {
  events: {
    key: [plan: string, id: string];
    value: StoredEvent;
    indexes: { change: number; queue: [plan: string, queued: number] };
  };
  accounts: { key: string; value: Account };
  plans: { key: [plan: string, revision: string]; value: Plan };
  answers: { key: [plan: string, path: string]; value: Answer };
  settings: { key: string; value: unknown };
  meta: { key: "meta"; value: Meta };
}

const STORES = ["events", "accounts", "plans", "answers", "settings", "meta"] as const;
export type Reading = IDBPTransaction<Schema, typeof STORES, "readonly" | "readwrite">;
export type Writing = IDBPTransaction<Schema, typeof STORES, "readwrite">;

let connection: Promise<IDBPDatabase<Schema>> | undefined;
const listeners = new Set<() => void>();
const channel = new BroadcastChannel("gatlisti");
channel.onmessage = notify;

function notify(): void {
  for (const listener of listeners) listener();
}

/** Hear of every write, by this page, another tab or the service worker. */
export function onChange(listener: () => void): void {
  listeners.add(listener);
}

function connect(): Promise<IDBPDatabase<Schema>> {
  connection ??= openDB<Schema>("gatlisti", 1, {
    upgrade(db) {
      const events = db.createObjectStore("events", { keyPath: ["plan", "id"] });
      events.createIndex("change", "change");
      events.createIndex("queue", ["plan", "queued"]);
      db.createObjectStore("accounts", { keyPath: "plan" });
      db.createObjectStore("answers", { keyPath: ["plan", "path"] });
      for (const name of ["plans", "settings", "meta"] as const) db.createObjectStore(name);
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  return connection;
}

function disconnect(): void {
  connection?.then((db) => db.close()).catch(() => {});
  connection = undefined;
}

/** Safari drops the connection while an app is in the background. A new one usually works. */
async function retry<Result>(work: (db: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  try {
    return await work(await connect());
  } catch {
    disconnect();
    return work(await connect());
  }
}

export async function readMeta(tx: Reading): Promise<Meta> {
  const first = { change: 0, generation: 0, recorded: 0, clock: { adjust: 0, last: 0, epoch: 0 } };
  return (await tx.objectStore("meta").get("meta")) ?? first;
}

export function read<Result>(work: (tx: Reading) => Promise<Result>): Promise<Result> {
  return retry(async (db) => {
    const tx = db.transaction(STORES, "readonly");
    return (await Promise.all([work(tx), tx.done]))[0];
  });
}

/** All or nothing, and on disk when it resolves. `work` may run twice, and may change `meta`. */
export async function write<Result>(
  work: (tx: Writing, meta: Meta) => Promise<Result>,
): Promise<Result> {
  const result = await retry(async (db) => {
    const tx = db.transaction(STORES, "readwrite", { durability: "strict" });
    tx.done.catch(() => {});
    try {
      const meta = await readMeta(tx);
      meta.change += 1;
      const result = await work(tx, meta);
      await Promise.all([tx.objectStore("meta").put(meta, "meta"), tx.done]);
      return result;
    } catch (error) {
      abandon(tx);
      throw error;
    }
  });
  channel.postMessage(null);
  notify();
  return result;
}

function abandon(tx: Writing): void {
  try {
    tx.abort();
  } catch {
    // The failure has ended it already.
  }
}

/** The keys of one plan, in a store or an index whose keys start with the plan. */
export function inPlan(plan: string): IDBKeyRange {
  return IDBKeyRange.bound([plan], [plan, []]);
}
