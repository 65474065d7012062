/** Tell a scanner's keys from a person's, and read them. */

import { showTag } from "../../../state/count/tags.ts";

export type Stroke = Pick<KeyboardEvent, "key" | "code" | "shiftKey" | "timeStamp">;

/** A scanner types faster than this, and a person does not. */
const BURST = 40;
const PLAIN = /^[A-Za-z0-9 ./-]+$/;
const US_KEYS: Record<string, string> = {
  Minus: "-_",
  Slash: "/?",
  Period: ".>",
  BracketRight: "]}",
  Digit8: "8*",
};

/** A person may roll over two keys, but hardly three. A slow link may hold up any one. */
export function isScan(strokes: Stroke[]): boolean {
  const times = strokes.map((stroke) => stroke.timeStamp);
  const [first = 0, second = 0] = times;
  if (times.length === 2) return second - first < BURST / 2;
  return times.slice(2).some((time, at) => time - (times[at] as number) < 2 * BURST);
}

/**
 * Most scanners press the keys of a US keyboard, and the phone reads those in its own layout: in
 * Icelandic the hyphen is ö. The keys' places decide only where they alone give a plain tag.
 */
export function readStrokes(strokes: Stroke[]): string {
  const typed = strokes.map(({ key }) => (key.length === 1 ? key : "")).join("");
  const placed = strokes
    .map(({ key, code, shiftKey }) => US_KEYS[code]?.[+shiftKey] ?? (key.length === 1 ? key : ""))
    .join("");
  return !PLAIN.test(showTag(typed)) && PLAIN.test(showTag(placed)) ? placed : typed;
}
