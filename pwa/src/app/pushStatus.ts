/** Whether call-outs reach this phone as notifications, and turning that on and off. */

import { signal } from "@preact/signals";
import { PUSH_SETTING, subscribe, unsubscribe } from "../push/subscription.ts";
import { NoSignal } from "../sync/http.ts";
import { pause } from "../sync/loop.ts";
import { saveSetting } from "./actions.ts";
import { readSetting } from "./mirror.ts";
import { askToPersist, isApple, isInstalled, offlineState } from "./offline.ts";
import { reached } from "./syncing.ts";

export type PushState =
  | "on"
  | "off"
  | "working"
  | "unconfirmed"
  | "failed"
  | "blocked"
  | "install"
  | "insecure"
  | "unsupported";

/** A browser that cannot reach its push service may never answer. */
const PATIENCE = 45_000;

/** The last attempt to subscribe. Undefined until the first has ended. */
export const attempt = signal<{ plans: string[]; error?: unknown } | undefined>(undefined);
const permission = signal(globalThis.Notification?.permission);

document.addEventListener("visibilitychange", () => {
  permission.value = globalThis.Notification?.permission;
});

export function isWanted(): boolean {
  return permission.value === "granted" && !!readSetting(PUSH_SETTING);
}

/** "on" only once the server has confirmed it since the app started. */
export function readPushState(plan: string): PushState {
  if (!isSecureContext) return "insecure";
  if (!permission.value || !("PushManager" in globalThis) || offlineState.value === "unsupported") {
    return isApple() && !isInstalled() ? "install" : "unsupported";
  }
  if (permission.value === "denied") return "blocked";
  if (!isWanted()) return "off";
  if (!attempt.value) return reached.value[plan] === false ? "unconfirmed" : "working";
  const { plans, error } = attempt.value;
  if (plans.includes(plan)) return "on";
  return !error || error instanceof NoSignal ? "unconfirmed" : "failed";
}

let running: Promise<void> = Promise.resolve();

/** One at a time, so that turning off cannot be overtaken by a slow attempt to turn on. */
export function renew(): Promise<void> {
  running = running.then(async () => {
    if (!isWanted()) return;
    const work = navigator.serviceWorker.ready.then(({ pushManager }) => subscribe(pushManager));
    const timeout = pause(PATIENCE).then(() => Promise.reject(new NoSignal()));
    attempt.value = await Promise.race([work, timeout]).then(
      (plans) => ({ plans }),
      (error) => ({ plans: [], error }),
    );
  });
  return running;
}

/** Call straight from a tap: Safari asks for permission only then. */
export async function turnOn(): Promise<void> {
  permission.value = await Notification.requestPermission();
  if (permission.value !== "granted") return;
  void askToPersist();
  attempt.value = undefined;
  await saveSetting(PUSH_SETTING, true);
  await renew();
}

export async function turnOff(): Promise<void> {
  await saveSetting(PUSH_SETTING, false);
  running = running
    .then(async () => unsubscribe((await navigator.serviceWorker.ready).pushManager))
    .catch(() => {});
}
