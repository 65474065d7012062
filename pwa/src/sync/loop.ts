/** Keep one plan in sync for as long as the page lives. It trusts a timer, not `online` events. */

import { NoSignal, Refusal } from "./http.ts";
import { syncOnce } from "./round.ts";

/** Under the 100 s after which some proxies cut a silent connection. */
const POLL_SECONDS = 80;
/** On a busy log, polls this far apart let events travel together. */
const PACE = 200;
const LONGEST_PAUSE = 15_000;
const OUTAGES = ["unavailable", "internal"];

export type Obstacle = "storage" | "server";

export interface Watcher {
  /** The roles and areas that the user has open. */
  follow(): string[] | undefined;
  /** Whether the last exchange got through, and what stopped it if that was not the link. */
  report(reached: boolean, obstacle?: Obstacle): void;
}

export class SyncLoop {
  private interrupt = new AbortController();
  private stopped = false;

  constructor(plan: string, watcher: Watcher) {
    void this.run(plan, watcher);
  }

  /** Sync now: something was recorded, or signal may be back. */
  nudge(): void {
    this.interrupt.abort();
  }

  stop(): void {
    this.stopped = true;
    this.nudge();
  }

  private async run(plan: string, watcher: Watcher): Promise<void> {
    let failures = 0;
    // Only a link that is known to work is given a long poll, which says nothing for a while.
    let proven = false;
    while (!this.stopped) {
      this.interrupt = new AbortController();
      const { signal } = this.interrupt;
      const started = performance.now();
      const poll = proven ? { seconds: POLL_SECONDS, follow: watcher.follow(), signal } : undefined;
      try {
        const { again, moved } = await syncOnce(plan, poll);
        watcher.report(true);
        failures = 0;
        proven = true;
        // An empty answer that comes at once means that the server has no room for a waiter.
        const least = again || !poll ? 0 : moved ? PACE : jitter(3000);
        await pause(started + least - performance.now(), signal);
      } catch (error) {
        proven = false;
        if (signal.aborted) continue;
        watcher.report(false, findObstacle(error));
        await pause(jitter(Math.min(1000 * 2 ** failures++, LONGEST_PAUSE)), signal);
      }
    }
  }
}

/** Every failure of the link is a `NoSignal`, so what is left comes from the phone's database. */
function findObstacle(error: unknown): Obstacle | undefined {
  // A proxy's refusal may look like the server's, but for its code.
  if (error instanceof Refusal) return OUTAGES.includes(error.code) ? "server" : undefined;
  return error instanceof NoSignal ? undefined : "storage";
}

/** So that phones which lost signal together do not come back together. */
function jitter(milliseconds: number): number {
  return milliseconds * (0.5 + Math.random() / 2);
}

export function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (milliseconds <= 0 || signal?.aborted) return resolve();
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener("abort", end);
  });
}
