/** Give the server this browser's push address. Pages and the service worker both do this. */

import { type Account, read } from "../store/db.ts";
import { NoSignal, Refusal, requestJson } from "../sync/http.ts";

/** True once the user has turned notifications on. */
export const PUSH_SETTING = "push";

export function readStoredSetting(key: string): Promise<unknown> {
  return read((tx) => tx.objectStore("settings").get(key));
}

async function listAccounts(): Promise<Account[]> {
  const accounts = await read((tx) => tx.objectStore("accounts").getAll());
  return accounts.filter((account) => !account.denied);
}

function decodeKey(key: string): Uint8Array<ArrayBuffer> {
  const binary = atob(key.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Safe to repeat. Resolves to the plans that now know the address. */
export async function subscribe(manager: PushManager): Promise<string[]> {
  const accounts = await listAccounts();
  if (accounts.length === 0) return [];
  // Any plan will do, and one may have revoked the phone without its knowing yet.
  const { key } = await Promise.any(
    accounts.map(({ token }) => requestJson<{ key?: string }>("/push/key", { token })),
  ).catch((error: AggregateError) => Promise.reject(error.errors[0]));
  if (typeof key !== "string") throw new NoSignal();
  const applicationServerKey = decodeKey(key);
  const old = await manager.getSubscription();
  const oldKey = old?.options.applicationServerKey;
  // A server that was set up afresh has a new key, which the old address would refuse.
  const outdated = oldKey && new Uint8Array(oldKey).join() !== applicationServerKey.join();
  if (outdated) await old.unsubscribe();
  const make = () => manager.subscribe({ userVisibleOnly: true, applicationServerKey });
  const current = (!outdated && old) || (await make());
  return tellPlans(accounts, current).catch(async (error) => {
    if (!isGone(error)) throw error;
    // A browser may go on offering an address that its push service has dropped.
    await current.unsubscribe();
    return tellPlans(accounts, await make());
  });
}

function isGone(error: unknown): boolean {
  return error instanceof Refusal && error.code === "endpoint_gone";
}

async function tellPlans(accounts: Account[], subscription: PushSubscription): Promise<string[]> {
  const request = { method: "PUT", body: subscription.toJSON() };
  const saving = accounts.map(({ token, plan }) =>
    requestJson("/push/subscription", { ...request, token }).then(() => plan),
  );
  const results = await Promise.allSettled(saving);
  const errors = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  const plans = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  if (plans.length === 0 || errors.some(isGone)) throw errors.find(isGone) ?? errors[0];
  return plans;
}

/** A server that cannot be told now learns it from the push service at the next call-out. */
export async function unsubscribe(manager: PushManager): Promise<void> {
  await (await manager.getSubscription())?.unsubscribe();
  for (const { token } of await listAccounts()) {
    requestJson("/push/subscription", { method: "DELETE", token }).catch(() => {});
  }
}
