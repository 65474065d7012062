/**
 * What a phone carries for others. It has a database of its own, since a higher version of the
 * main one would lock out a tab or a service worker that still runs an older app.
 */

import { type DBSchema, type IDBPTransaction, openDB } from "idb";
import type { Carried } from "../../state/carried/shapes.ts";
import { write } from "../db.ts";
import type { Part } from "./bundle.ts";

export interface StoredPart {
  /** Rises, so parts are passed on in the order in which they came. */
  key?: number;
  plan: string;
  part: Part;
  /** By the server's clock, as well as the phone knew it. */
  received: number;
  /** This phone sealed it. It gives the same part every time, so that no carrier holds two. */
  own?: boolean;
  /** The server would not take it. */
  refused?: boolean;
}

export interface HeardEvent extends Carried {
  plan: string;
  received: number;
}

export interface Load {
  parts: StoredPart[];
  heard: HeardEvent[];
}

interface Schema extends DBSchema {
  parts: { key: number; value: StoredPart };
  heard: { key: [plan: string, id: string]; value: HeardEvent };
}

const STORES = ["parts", "heard"] as const;
type Carrying = IDBPTransaction<Schema, typeof STORES, "readwrite">;

/** The setting that changes with the load. A phone without it never opens this database. */
export const CARRYING = "carrying";

/** Opened anew each time, since Safari drops a connection that is kept. */
async function transact<Result>(work: (tx: Carrying) => Promise<Result>): Promise<Result> {
  const db = await openDB<Schema>("gatlisti-carried", 1, {
    upgrade(db) {
      db.createObjectStore("parts", { keyPath: "key", autoIncrement: true });
      db.createObjectStore("heard", { keyPath: ["plan", "id"] });
    },
  });
  const tx = db.transaction(STORES, "readwrite", { durability: "strict" });
  const working = work(tx).catch((error) => {
    if (!tx.error) tx.abort();
    throw error;
  });
  return Promise.all([working, tx.done])
    .then(([result]) => result)
    .finally(() => db.close());
}

async function readAll(tx: Carrying): Promise<Load> {
  const [parts, heard] = [tx.objectStore("parts").getAll(), tx.objectStore("heard").getAll()];
  return { parts: await parts, heard: await heard };
}

export function readLoad(): Promise<Load> {
  return transact(readAll);
}

export function selectPlan({ parts, heard }: Load, plan: string): Load {
  const belongs = (entry: { plan: string }) => entry.plan === plan;
  return { parts: parts.filter(belongs), heard: heard.filter(belongs) };
}

/** All or nothing, and on disk when it resolves. `load` is the plan's, as it was before. */
export async function changeLoad<Result>(
  plan: string,
  work: (tx: Carrying, load: Load) => Promise<Result>,
): Promise<Result> {
  const announce = () =>
    write((tx, { change }) => tx.objectStore("settings").put(change, CARRYING));
  // Before as well, or a phone that dies in between would not know that it carries anything.
  await announce();
  const result = await transact(async (tx) => work(tx, selectPlan(await readAll(tx), plan)));
  await announce();
  return result;
}
