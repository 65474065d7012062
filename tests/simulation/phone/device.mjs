// What the app finds around it: storage and clocks. It must load before any of the app.

import "../../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import { workerData } from "node:worker_threads";

// Phones must not hear each other's writes, as the tabs of one phone do.
globalThis.BroadcastChannel = class {
  postMessage() {}
};

/** `offset` is the world's time less the real one, and `error` is this phone's own. */
const clock = { offset: 0, error: workerData.error };
const [readTime, readTicks] = [Date.now, performance.now.bind(performance)];
Date.now = () => readTime() + clock.offset + clock.error;
performance.now = () => readTicks() + clock.offset;

const timers = [];
globalThis.setInterval = (work) => timers.push(work);

export function setWorldTime(offset) {
  if (offset === clock.offset) return;
  clock.offset = offset;
  for (const work of timers) work();
}

export function jumpClock(milliseconds) {
  clock.error += milliseconds;
}
