/** Deliver the parts that this phone carries. Pages and the service worker may all do it at once. */

import { CARRYING, readLoad, type StoredPart } from "../store/carried/db.ts";
import { refusePart, settlePart } from "../store/carried/take.ts";
import { type Account, read } from "../store/db.ts";
import { NoSignal, Refusal, requestJson } from "./http.ts";

/** These say that the part is at fault, and not the carrier or the server. */
const FAULTS = ["forbidden", "invalid", "malformed_json", "conflict", "too_large"];

async function deliver({ plan, token }: Account, stored: StoredPart): Promise<void> {
  try {
    const path = `/plans/${plan}/carried`;
    const { rejected } = await requestJson<{ rejected?: unknown }>(path, {
      token,
      body: stored.part,
    });
    if (typeof rejected !== "number") throw new NoSignal();
    await settlePart(stored, rejected === 0);
  } catch (error) {
    if (!(error instanceof Refusal && FAULTS.includes(error.code))) throw error;
    if (!stored.refused) await refusePart(stored);
  }
}

/** `again` also tries those that were refused, whose phone may since have enrolled again. */
export async function deliverParts(account: Account, again = false): Promise<void> {
  for (const stored of (await readLoad()).parts) {
    const due = stored.plan === account.plan && !stored.own && (again || !stored.refused);
    if (due) await deliver(account, stored);
  }
}

/** The accounts that have parts to deliver. */
export async function listCarriers(): Promise<Account[]> {
  const [carrying, accounts] = await read((tx) =>
    Promise.all([tx.objectStore("settings").get(CARRYING), tx.objectStore("accounts").getAll()]),
  );
  const due = carrying ? (await readLoad()).parts.filter((p) => !p.own && !p.refused) : [];
  return accounts.filter(({ plan, denied }) => !denied && due.some((part) => part.plan === plan));
}

/** Rejects if the server cannot be reached. */
export async function deliverAll(): Promise<void> {
  await Promise.all((await listCarriers()).map((account) => deliverParts(account)));
}
