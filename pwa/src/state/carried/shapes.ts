/** Events that came from another phone. No server has checked them, so the folds need a guard. */

import { NAME_CHARS, TAG_CHARS } from "../count/counts.ts";
import { COLOURS } from "../count/tags.ts";
import { type Author, type LogEvent, ROLES } from "../events.ts";

export interface Carried extends LogEvent {
  status: "carried";
  /** When its source last spoke for it. */
  known: number;
  after?: number;
}

type Test = (value: unknown) => boolean;
type Shape = Record<string, Test>;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const LAST_YEAR = Date.UTC(9999, 0);
const WORDS_CHARS = 4000;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const text =
  (most: number): Test =>
  (value) =>
    typeof value === "string" && value.length <= 2 * most && [...value].length <= most;
const oneOf =
  (...values: readonly unknown[]): Test =>
  (value) =>
    values.includes(value);
export const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || value === null || test(value);
const fits =
  (shape: Shape): Test =>
  (value) =>
    isObject(value) && Object.entries(shape).every(([key, test]) => test(value[key]));
export const name = text(NAME_CHARS);
export const flag = oneOf(true, false);
export const id: Test = (value) => typeof value === "string" && UUID.test(value);
export const whole: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const moment: Test = (value) => whole(value) && (value as number) < LAST_YEAR;
const words = maybe(text(WORDS_CHARS));
const names: Test = (value) => isObject(value) && Object.values(value).every(name);

/** The keys that the shape names and no others, or undefined if one of them does not fit. */
export function readShape<Value>(shape: Shape, value: unknown): Value | undefined {
  if (!isObject(value) || !fits(shape)(value)) return undefined;
  const kept = Object.entries(value).filter(([key]) => Object.hasOwn(shape, key));
  return Object.fromEntries(kept) as Value;
}

const each = (test: Test, ...keys: string[]) => Object.fromEntries(keys.map((key) => [key, test]));

const FIGURES = { post: name, ...each(maybe(whole), ...COLOURS) };
const STAGE = { level: maybe(name), scope: maybe(name) };
const WINDOW = fits({ from: name, to: name, heard: maybe(names) });

/** The types that a phone reads. It carries the others to the server unread. */
const DATA: Record<string, Shape> = {
  retract: { event: id },
  "casualty.count": {
    tag: maybe(text(TAG_CHARS)),
    colour: oneOf(...COLOURS),
    post: name,
    direction: oneOf("in", "out"),
    destination: maybe(name),
    vehicle: maybe(name),
    remains: maybe(flag),
    bystander: maybe(flag),
    colour_copied: maybe(flag),
    approximate: maybe(flag),
    untagged_as: maybe(oneOf(...COLOURS)),
    replaces: maybe(id),
    corrects: maybe(id),
    number: maybe(whole),
    source: maybe(name),
    note: words,
    paper: maybe(fits({ counter: words, window: maybe(WINDOW) })),
  },
  "casualty.estimate": FIGURES,
  "casualty.headcount": FIGURES,
  "casualty.arrive": { tag: text(TAG_CHARS), destination: maybe(name), corrects: maybe(id) },
  "destination.capacity": {
    destination: name,
    ...each(maybe(whole), "red", "yellow", "green", "total"),
  },
  "status.report": each(words, "location", "hazards", "access", "casualties", "needs"),
  "request.make": {
    what: text(WORDS_CHARS),
    number: maybe(whole),
    area: maybe(name),
    urgent: maybe(flag),
  },
  "request.answer": {
    request: id,
    state: oneOf("coming", "declined", "done"),
    resource: maybe(name),
    note: words,
  },
  "rollcall.start": { area: maybe(name) },
  "rollcall.answer": { rollcall: id, present: whole, expected: whole },
  "item.mark": {
    checklist: name,
    item: name,
    state: oneOf("done", "skipped"),
    note: words,
    team: maybe(name),
    basis: maybe(id),
    ...STAGE,
  },
  "incident.open": { ...STAGE, level: name, exercise: flag, on_board: maybe(whole) },
  "incident.update": { ...STAGE, on_board: maybe(whole) },
  "incident.close": {},
};
const EVENT = { id, type: name, incident: maybe(id), exercise: maybe(flag), seq: maybe(whole) };
const AUTHOR = {
  id: name,
  phone: name,
  name,
  unit: name,
  team: maybe(name),
  role: oneOf(...ROLES),
};

export function readAuthor(value: unknown): Author | undefined {
  const author = readShape<Author>(AUTHOR, value);
  return author && { ...author, team: author.team ?? null };
}

export function readTime(value: unknown): number | undefined {
  const time = typeof value === "string" ? Date.parse(value) : undefined;
  return moment(time) ? time : undefined;
}

/** Undefined if it is of another type, or if the server would not take it. */
export function readEvent(raw: unknown, author: Author, known: number): Carried | undefined {
  const head = readShape<LogEvent>(EVENT, raw);
  if (!head || !isObject(raw) || !Object.hasOwn(DATA, head.type)) return undefined;
  const data = readShape<LogEvent["data"]>(DATA[head.type] as Shape, raw.data);
  const [time, incident] = [readTime(raw.time), head.incident ?? null];
  if (!data || time === undefined || (!incident && !flag(head.exercise))) return undefined;
  const [at, after] = [raw.time as string, readTime(raw.after)];
  return { ...head, incident, data, at, time, after, author, known, status: "carried" };
}
