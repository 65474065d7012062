/** What screens call to record. Each resolves once the screen shows what was saved. */

import { signal } from "@preact/signals";
import type { LogEvent } from "../state/events.ts";
import { type Entry, saveEntries } from "../store/record.ts";
import { readSetting, showSaved, writeSetting } from "./mirror.ts";
import type { Session } from "./session.ts";
import { sendQueue } from "./syncing.ts";

/** Starting a request costs a slow phone most of a frame. */
const AFTER_PAINT = 50;

/** Why the last save failed. The frame shows it over everything until it is dismissed. */
export const saveFailure = signal<string | undefined>(undefined);

/** `incident` is the one on screen unless it is given. */
export type Action = Pick<Entry, "type" | "data" | "time"> & { incident?: string };

/** Save all of them or none. Resolves to the events, or to undefined after a loud failure. */
export function record(session: Session, ...actions: Action[]): Promise<LogEvent[] | undefined> {
  const { account, situation, log } = session;
  return failLoudly(async () => {
    const entries = actions.map((action): Entry => {
      const incident = action.incident ?? situation?.incident?.id;
      if (incident) return { ...action, incident };
      if (!situation) throw new Error("There is no incident, and no level is picked");
      return { ...action, incident: null, exercise: situation.exercise };
    });
    const saved = await saveEntries(account.plan, entries, log.events);
    // It is saved, whatever becomes of this read, and must not be reported as lost.
    await showSaved(saved).catch(() => {});
    await dropOldChoice(session).catch(() => {});
    setTimeout(() => sendQueue(account.plan), AFTER_PAINT);
    return saved;
  });
}

/** Once its user works elsewhere, reopening the incident that they chose must not call them back. */
async function dropOldChoice({ account, situation, log }: Session): Promise<void> {
  const key = `incident ${account.plan}`;
  const chosen = log.timeline.find(readSetting<string>(key));
  if (chosen?.closed && chosen.id !== situation?.incident?.id) await writeSetting(key, undefined);
}

export function retracting(event: { id: string }): Action {
  return { type: "retract", data: { event: event.id } };
}

export async function saveSetting(key: string, value: unknown): Promise<void> {
  await failLoudly(() => writeSetting(key, value));
}

async function failLoudly<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    saveFailure.value = String(error);
    navigator.vibrate?.([300, 100, 300, 100, 300]);
    return undefined;
  }
}
