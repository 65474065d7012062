/** Changes to who this phone is in a plan. */

import { SPAN_TYPES } from "../state/timeline.ts";
import { type Account, type Device, inPlan, type Meta, type Writing, write } from "./db.ts";

/** The cursor outlives an enrolment, so that a restored server is still noticed. */
export function saveEnrolment(token: string, device: Device, time = Date.now()): Promise<void> {
  return write(async (tx, meta) => {
    const accounts = tx.objectStore("accounts");
    const fresh = { plan: device.plan, cursor: null, lastSync: 0, offset: 0 };
    const old = await accounts.get(device.plan);
    const former = old && [old.token, ...(old.former ?? [])].slice(0, 4);
    const account = { ...fresh, device, ...old, token, former, restart: true, denied: undefined };
    await become(device, account, tx, meta);
    await accounts.put(account);
    await tx.objectStore("settings").put({ id: device.plan, time }, "plan");
  });
}

/** Change an account, unless the phone has enrolled again since `known` was read. */
export function changeAccount(
  known: Account,
  change: (account: Account, tx: Writing, meta: Meta) => Promise<void> | void,
): Promise<void> {
  return write(async (tx, meta) => {
    const account = await tx.objectStore("accounts").get(known.plan);
    if (account?.token !== known.token) return;
    await change(account, tx, meta);
    await tx.objectStore("accounts").put(account);
  });
}

export function saveDevice(known: Account, device: Device): Promise<void> {
  return changeAccount(known, (account, tx, meta) => become(device, account, tx, meta));
}

/** In another unit or role, the phone may have no right to what it was sent before. */
async function become(device: Device, account: Account, tx: Writing, meta: Meta): Promise<void> {
  const { unit, role } = account.device;
  account.device = device;
  if (unit !== device.unit || role !== device.role) await forgetOthers(account, tx, meta);
}

export function saveDenial(known: Account, denied: Account["denied"]): Promise<void> {
  return changeAccount(known, async (account, tx, meta) => {
    account.denied = denied;
    if (denied === "revoked") await forgetOthers(account, tx, meta);
  });
}

/** Drop what others recorded, but for the bare level, so that recording can go on. */
async function forgetOthers(account: Account, tx: Writing, meta: Meta): Promise<void> {
  const events = tx.objectStore("events");
  const others = (await events.getAll(inPlan(account.plan))).filter((event) => !event.own);
  const shapes = (type: string) => SPAN_TYPES.has(type) || type === "incident.update";
  const kept = new Set(others.filter((event) => shapes(event.type)).map((event) => event.id));
  const bare = ["level", "scope", "exercise", "into", "events", "event"];
  await Promise.all(
    others.map((event) => {
      if (!kept.has(event.id) && !kept.has(event.data.event as string)) {
        return events.delete([event.plan, event.id]);
      }
      const data = Object.fromEntries(Object.entries(event.data).filter(([k]) => bare.includes(k)));
      return events.put({ ...event, data, bare: true, author: { ...event.author, name: "" } });
    }),
  );
  await tx.objectStore("answers").delete(inPlan(account.plan));
  account.restart = true;
  meta.generation += 1;
}
