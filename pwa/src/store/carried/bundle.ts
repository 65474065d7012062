/** What one phone hands to another, as text. See docs/developers/api.md. */

import { type Heading, readHeading } from "../../state/carried/heading.ts";
import * as shapes from "../../state/carried/shapes.ts";
import type { Author } from "../../state/events.ts";
import { crc32, toAscii } from "../rescue.ts";

const FORMAT = "gatlisti-handover";
const RESCUE = "gatlisti-rescue";

/** The server takes no larger body, and every part must fit in one. */
export const BUNDLE_BYTES = 4 * 1024 * 1024;

export type Cause = "foreign" | "rescue" | "damaged" | "version" | "plan" | "large" | "full";

export class BundleError extends Error {
  readonly reason: Cause;

  constructor(reason: Cause) {
    super(reason);
    this.reason = reason;
  }
}

/** A rescue file, which only the server can tell from a forged one. */
export interface Part {
  format: string;
  version: number;
  check: string;
  seal: string | null;
  content: string;
}

/** One author's events. */
export interface Run {
  author: Author;
  /** When this was all that was known of them. */
  known: number;
  events: unknown[];
}

export interface Bundle {
  plan: string;
  from: Author;
  heading?: Heading;
  parts: Part[];
  heard: Run[];
}

export function writeBundle(bundle: Bundle): string {
  const content = toAscii(bundle);
  return `{"format":"${FORMAT}","version":1,"check":"${crc32(content)}","content":${content}}\n`;
}

function need<Value>(value: Value | false | undefined, cause: Cause = "damaged"): Value {
  if (value === false || value === undefined) throw new BundleError(cause);
  return value;
}

const readObject = (value: unknown) => need(shapes.isObject(value) && value);
const readList = (value: unknown) => need<unknown[]>(Array.isArray(value) && value);

/** An editor on Windows may have saved it as UTF-16, or with a byte order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(first === 0xfe || first === 0 ? "utf-16be" : wide).decode(bytes);
}

/** Undefined if it is not JSON, or is nested too deep to be written again. */
function parse(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return JSON.stringify(value) && value;
  } catch {
    return undefined;
  }
}

/** Throws a `BundleError` unless all of it is sound. A single bad event is left to the server. */
export function readBundle(bytes: Uint8Array, plan: string): Bundle {
  need(bytes.length <= BUNDLE_BYTES, "large");
  const text = decode(bytes);
  const outer = need(parse(text), text.includes(FORMAT) ? "damaged" : "foreign");
  const { format, version, check, content } = need(shapes.isObject(outer) && outer, "foreign");
  need(format === FORMAT, format === RESCUE ? "rescue" : "foreign");
  need(version === 1, typeof version === "number" && version > 1 ? "version" : "damaged");
  const found = readObject(content);
  need(crc32(toAscii(found)) === check);
  need(found.plan === plan, "plan");
  const parts = readList(found.parts).map(readPart);
  for (const part of parts) need(openPart(part).plan === plan, "plan");
  const heard = readList(found.heard).map((run) => readRun(run, readObject(run).known));
  const heading = found.heading ? need(readHeading(found.heading)) : undefined;
  return { plan, from: need(shapes.readAuthor(found.from)), heading, parts, heard };
}

function readPart(value: unknown): Part {
  const { format, version, check, seal, content } = readObject(value);
  need(format === RESCUE && version === 1 && shapes.maybe(shapes.name)(seal));
  need(typeof content === "string" && !/[^ -~]/.test(content) && crc32(content) === check);
  return { format, version, check, seal: seal ?? null, content } as Part;
}

function readRun(value: unknown, known: unknown): Run {
  const { author, events } = readObject(value);
  need(shapes.moment(known));
  return {
    author: need(shapes.readAuthor(author)),
    known: known as number,
    events: readList(events),
  };
}

export function openPart({ content }: Part): { plan: unknown; runs: Run[]; ids: unknown[] } {
  const { plan, phone, saved, offset, batches } = readObject(parse(content));
  need(typeof offset === "number");
  const known = need(shapes.readTime(saved)) + (offset as number);
  const runs = readList(batches).map((run) => readRun(run, known));
  const events = runs.flatMap((run) => run.events);
  need(events.length > 0 && typeof phone === "string");
  return { plan, runs, ids: events.map((event) => (shapes.isObject(event) ? event.id : null)) };
}
