/** Write a phone's own events, and what a restored server lost, as rescue files. See docs/developers/api.md. */

import { type Author, compareEvents, DAY } from "../state/events.ts";
import type { Account, StoredEvent } from "./db.ts";
import { toWire } from "./wire.ts";

/** Sent events go too, in case the server is gone, but not those of long-past incidents. */
const RECENT = 7 * DAY;
/** These keep a file within what the server takes, however much of it needs escaping. */
const PART_EVENTS = 5000;
const PART_CHARS = 1_500_000;
const PART_AUTHORS = 100;

/** A restored server lacks it, and the phone has it whole. */
export function isReturnable({ lost, status, bare }: StoredEvent): boolean {
  return !!lost && status === "sent" && !bare;
}

/** What to save, split into as many files as it needs. */
export function listParts(stored: readonly StoredEvent[], now: number): StoredEvent[][] {
  const isRecent = ({ own, status, time }: StoredEvent) =>
    own && (status === "unsent" || (status === "sent" && time > now - RECENT));
  return splitParts(stored.filter((event) => isRecent(event) || isReturnable(event)));
}

/** Each phone's events stay together, in the order it recorded them. This phone's come last. */
export function splitParts(events: readonly StoredEvent[]): StoredEvent[][] {
  const wanted = [...events].sort(
    (a, b) =>
      (a.own ?? 0) - (b.own ?? 0) ||
      a.author.phone.localeCompare(b.author.phone) ||
      compareEvents(a, b),
  );
  const parts: StoredEvent[][] = [];
  let chars = 0;
  let authors = 0;
  for (const event of wanted) {
    const size = toAscii(describe(event)).length;
    const part = parts.at(-1);
    chars += size;
    authors += Number(part?.at(-1)?.author.id !== event.author.id);
    if (part && part.length < PART_EVENTS && chars <= PART_CHARS && authors <= PART_AUTHORS) {
      part.push(event);
    } else {
      parts.push([event]);
      [chars, authors] = [size, 1];
    }
  }
  return parts;
}

/** `saved` is by the clock that dated the events. */
export async function writeRescue(account: Account, events: StoredEvent[], saved: number) {
  const batches: { author: Author; events: object[] }[] = [];
  for (const event of events) {
    if (batches.at(-1)?.author.id !== event.author.id) {
      batches.push({ author: event.author, events: [] });
    }
    batches.at(-1)?.events.push(describe(event));
  }
  const content = toAscii({
    plan: account.plan,
    phone: account.device.phone,
    saved: new Date(saved).toISOString(),
    offset: Math.round(account.offset),
    batches,
  });
  const seal = await makeSeal(account.token, content);
  const file = { format: "gatlisti-rescue", version: 1, check: crc32(content), seal, content };
  return `${JSON.stringify(file, null, 1)}\n`;
}

/** A sent event keeps the time that the server gave it. */
function describe(event: StoredEvent): object {
  return toWire({ ...event, settled: event.settled || event.status === "sent" });
}

/** No mail program or editor can then spoil it by changing its encoding. */
export function toAscii(value: unknown): string {
  const spell = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]/g, spell);
}

/** Not a hash from `crypto.subtle`, which is missing on plain HTTP. */
export function crc32(ascii: string): string {
  let crc = -1;
  for (let index = 0; index < ascii.length; index++) {
    crc ^= ascii.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, "0");
}

/** Shows that this phone wrote the file, and gives nothing away. The server holds the same key. */
async function makeSeal(token: string, content: string): Promise<string | null> {
  const { subtle } = crypto;
  if (!subtle) return null;
  const encode = (text: string) => new TextEncoder().encode(text);
  const secret = encode(toHex(await subtle.digest("SHA-256", encode(token))));
  const method = { name: "HMAC", hash: "SHA-256" };
  const key = await subtle.importKey("raw", secret, method, false, ["sign"]);
  return toHex(await subtle.sign("HMAC", key, encode(content)));
}

function toHex(bytes: ArrayBuffer): string {
  return [...new Uint8Array(bytes)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
