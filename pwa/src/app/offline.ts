/** The service worker, and whether this phone can start the app without signal. */

import { signal } from "@preact/signals";
import { HOUR } from "../state/events.ts";

export type OfflineState = "ready" | "installing" | "insecure" | "unsupported" | "failed";

export const offlineState = signal<OfflineState>("installing");
/** The browser has promised not to clear the phone's data when space runs short. */
export const persisted = signal(false);
/** A new version, downloaded and waiting for the user. */
export const update = signal<ServiceWorker | undefined>(undefined);

export function isInstalled(): boolean {
  return matchMedia("(display-mode: standalone)").matches;
}

export function isApple(): boolean {
  const { userAgent, maxTouchPoints } = navigator;
  return /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
}

/** Chrome decides only when asked, and agrees once the app is installed or may notify. */
export async function askToPersist(): Promise<void> {
  persisted.value = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

export function applyUpdate(): void {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  update.value?.postMessage("take-over");
}

export function prepareOffline(): void {
  navigator.storage?.persisted?.().then(
    (granted) => {
      persisted.value ||= granted;
    },
    () => {},
  );
  // Not at every start, since Firefox puts the question to its user.
  if (isInstalled() || globalThis.Notification?.permission === "granted") void askToPersist();
  addEventListener("appinstalled", askToPersist);
  if (!isSecureContext) offlineState.value = "insecure";
  else if (!navigator.serviceWorker) offlineState.value = "unsupported";
  else void register();
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  if (serviceWorker.controller) offlineState.value = "ready";
  const registration = await serviceWorker.register("/sw.js").catch(() => undefined);
  const look = () => {
    const { active, waiting, installing } = registration ?? {};
    for (const worker of [installing, waiting]) worker?.addEventListener("statechange", look);
    const ready = active || serviceWorker.controller;
    offlineState.value = ready ? "ready" : installing || waiting ? "installing" : "failed";
    update.value = (active && waiting) || undefined;
  };
  registration?.addEventListener("updatefound", look);
  look();
  // Try again soon after a first download that was cut off, and otherwise look for updates.
  setTimeout(
    () => {
      registration?.update().catch(() => {});
      void register();
    },
    offlineState.value === "ready" ? 6 * HOUR : 20_000,
  );
}
