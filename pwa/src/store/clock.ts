/**
 * A clock that does not jump. The server corrects a whole batch by one difference, so `at` and
 * `sent_at` must come from a clock that ran evenly in between, however wrong it is.
 */

export interface Clock {
  /** Added to the phone's own time. */
  adjust: number;
  /** The last reading, to catch a jump back across a restart. */
  last: number;
  /** Counts the times that it was set to the phone's own time again. */
  epoch: number;
}

const SLACK = 5000;
let anchor: { time: number; ticks: number; epoch: number; watched: boolean } | undefined;
let visible = false;

/** A hidden page's ticks may stop, so a leap forward is a jump only if the page saw it all. */
export function setVisible(now: boolean): void {
  visible = now;
  if (anchor && !now) anchor.watched = false;
}

/** Updates `clock`, which the caller saves. */
export function readClock(clock: Clock): number {
  const ticks = performance.now();
  const known = anchor?.epoch === clock.epoch ? anchor : undefined;
  const expected = known ? known.time + Math.round(ticks - known.ticks) : clock.last;
  const jump = Date.now() + clock.adjust - expected;
  if (jump < -SLACK || (jump > SLACK && known?.watched)) clock.adjust -= jump;
  clock.last = Math.max(Date.now() + clock.adjust, clock.last);
  anchor = { time: clock.last, ticks, epoch: clock.epoch, watched: visible };
  return clock.last;
}

/** Safe only while nothing is queued. Returns how far forward that moved it. */
export function releaseClock(clock: Clock): number {
  const time = readClock(clock);
  if (Math.abs(time - Date.now()) < 1000) return 0;
  Object.assign(clock, { adjust: 0, last: 0, epoch: clock.epoch + 1 });
  return readClock(clock) - time;
}
