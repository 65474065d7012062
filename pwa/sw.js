// Starts the app with no network, sends the queue when the browser lets it, and shows call-outs.

import { sendInBackground } from "./src/push/backgroundSync.ts";
import { chooseTapped, receivePush } from "./src/push/notification.ts";
import { PUSH_SETTING, readStoredSetting, subscribe } from "./src/push/subscription.ts";

/** @type {{version: string, files: {url: string, integrity: string}[]}} */
// @ts-expect-error: build.mjs defines it
const { version, files } = BUILD;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const CACHE = `shell-${version}`;
const URLS = new Set(files.map((file) => file.url));

/** All or nothing, and each file checked by its hash: a Wi-Fi portal's page never gets in. */
async function fillCache() {
  const cache = await caches.open(CACHE);
  /** @param {RequestCache} mode */
  const fill = (mode) =>
    cache.addAll(files.map(({ url, integrity }) => new Request(url, { integrity, cache: mode })));
  // The browser's own cache spares a download, unless what it has kept is the portal's page.
  await fill("default").catch(() => fill("reload"));
}

async function dropOldCaches() {
  const old = (await caches.keys()).filter((name) => name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} path @param {Request} request */
async function respond(path, request) {
  return (await caches.match(path, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

/** An open page is told, not sent to an address, which could reload it under its user. */
async function openList() {
  const [page] = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  page?.postMessage("open-list");
  const focused = await page?.focus().catch(() => undefined);
  if (!focused) await worker.clients.openWindow("/#/list");
}

async function subscribeAgain() {
  if (await readStoredSetting(PUSH_SETTING)) await subscribe(worker.registration.pushManager);
}

worker.addEventListener("install", (event) => event.waitUntil(fillCache()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldCaches()));

worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method === "GET" && origin === location.origin && URLS.has(pathname)) {
    event.respondWith(respond(pathname, event.request));
  }
});

// A new version waits until the app is closed, or until its user asks for it.
worker.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(worker.skipWaiting());
});

worker.addEventListener("sync", (event) => {
  const sync = /** @type {ExtendableEvent & {lastChance: boolean}} */ (event);
  sync.waitUntil(sendInBackground(worker.registration, sync.lastChance));
});

worker.addEventListener("push", (event) => {
  event.waitUntil(receivePush(worker.registration, event.data?.text()));
});

worker.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(Promise.allSettled([openList(), chooseTapped(event.notification.data ?? {})]));
});

worker.addEventListener("pushsubscriptionchange", (event) => event.waitUntil(subscribeAgain()));
