/** Who is at or bound for each destination. Mirrors `incident/stops.py` and `hospitals.py`. */

import { type LogEvent, MINUTE, ofType } from "../events.ts";
import type { Plan } from "../plan.ts";
import { type Counts, EXITS, type Figures, findPlace, makeFigures } from "./counts.ts";
import type { Count } from "./model.ts";
import type { Colour } from "./tags.ts";

/** The road to a hospital is far longer than the way between two posts. */
export const JOURNEY = 60 * MINUTE;
export const LIMITS = ["red", "yellow", "green", "total"] as const;
export type Limit = (typeof LIMITS)[number];
export type Limits = Partial<Record<Limit, number>>;

export interface Stop {
  kind: "post" | "plan" | "towards" | "text" | "unknown";
  id: string;
}

export interface Destination extends Stop {
  sent: Figures;
  untagged: Figures;
  colour_unknown: number;
  arrived: number;
  overdue: number;
  capacity: Limits | null;
  /** Who replaced the plan's capacity. */
  stated: { time: string; by: string } | null;
  room: Limits | null;
  over: Limit[];
}

export interface Evacuee {
  end: Stop;
  colour: Colour | null;
  arrived: boolean;
  /** On the way to a hospital that records arrivals. Elsewhere silence says nothing. */
  awaited: boolean;
  time: number;
}

const UNKNOWN: Stop = { kind: "unknown", id: "" };
const simplify = (name: string) => name.trim().replace(/\s+/g, " ").toLowerCase();
const identify = ({ kind, id }: Stop) => `${kind} ${simplify(id)}`;

export function isSameStop(a: Stop, b: Stop): boolean {
  return identify(a) === identify(b);
}

export function findPost({ posts }: Plan, name?: string | null): string | undefined {
  const wanted = name?.trim().toUpperCase();
  if (!wanted) return undefined;
  return posts.find(({ id, short }) => [id, short].some((n) => n.toUpperCase() === wanted))?.id;
}

export function findStop({ destinations }: Plan, named: string): Stop {
  const known =
    destinations.find(({ id }) => id === named) ??
    destinations.find(({ id, name }) =>
      [id, name.is, name.en].map(simplify).includes(simplify(named)),
    );
  return known ? { kind: "plan", id: known.id } : { kind: "text", id: named.trim() };
}

function findBound(plan: Plan, trail: readonly Count[], arrived: boolean): Stop {
  for (const { data } of trail.toReversed()) {
    const named = data.destination?.trim();
    if (data.direction === "in" && !EXITS.includes(data.post)) break;
    if (data.direction === "in" || !named) continue;
    const post = findPost(plan, named);
    if (post) return arrived ? UNKNOWN : { kind: "towards", id: post };
    return findStop(plan, named);
  }
  return UNKNOWN;
}

/** By tag. */
export function findEvacuees(plan: Plan, known: Counts): Map<string, Evacuee> {
  const evacuees = new Map<string, Evacuee>();
  for (const tag of [...known.trails.keys(), ...known.listUncounted()]) {
    const [latest, arrival] = [known.findLatest(tag), known.findAdmission(tag)];
    const last = arrival ?? (latest && findPlace(plan, latest) === "evacuated" && latest);
    if (!last) continue;
    const [named, arrived] = [arrival?.data.destination?.trim(), !!arrival];
    const end = named ? findStop(plan, named) : findBound(plan, known.findTrail(tag), arrived);
    const colour = latest?.data.colour ?? null;
    evacuees.set(tag, { end, colour, arrived, awaited: false, time: last.time });
  }
  const all = [...evacuees.values()];
  const scanning = new Set(all.filter((e) => e.arrived).map(({ end }) => identify(end)));
  scanning.delete(identify(UNKNOWN));
  for (const each of all) each.awaited = !each.arrived && scanning.has(identify(each.end));
  return evacuees;
}

/** The plan's destinations, then the others that have people or a capacity. */
export function listDestinations(
  plan: Plan,
  known: Counts,
  events: readonly LogEvent[],
  now: number,
): Destination[] {
  const rows = new Map<string, Destination>();
  const findRow = (stop: Stop) => {
    const row = rows.get(identify(stop)) ?? startRow(stop);
    rows.set(identify(stop), row);
    return row;
  };
  for (const { id, capacity } of plan.destinations) {
    findRow({ kind: "plan", id }).capacity = readLimits(capacity);
  }
  for (const { end, colour, arrived, awaited, time } of findEvacuees(plan, known).values()) {
    const row = findRow(end);
    if (colour) row.sent[colour] += 1;
    else row.colour_unknown += 1;
    if (arrived) row.arrived += 1;
    if (awaited && time < now - JOURNEY) row.overdue += 1;
  }
  for (const { data } of known.untagged) {
    const named = data.direction === "out" && data.destination?.trim();
    if (named && !findPost(plan, named)) findRow(findStop(plan, named)).untagged[data.colour] += 1;
  }
  const stated = ofType<Limits & { destination: string }>(events, "destination.capacity");
  for (const { data, time, author } of stated) {
    if (findPost(plan, data.destination)) continue;
    const row = findRow(findStop(plan, data.destination));
    row.capacity = readLimits(data);
    row.stated = { time: new Date(time).toISOString(), by: author.name };
  }
  return [...rows.values()].map((row) => {
    const left = LIMITS.map((key) => [key, (row.capacity?.[key] ?? NaN) - weigh(row, key)]);
    const room = readLimits(Object.fromEntries(left));
    return { ...row, room, over: LIMITS.filter((key) => (room?.[key] ?? 0) < 0) };
  });
}

function startRow(stop: Stop): Destination {
  const [sent, untagged] = [makeFigures(() => 0), makeFigures(() => 0)];
  const limits = { capacity: null, stated: null, room: null, over: [] };
  return { ...stop, sent, untagged, colour_unknown: 0, arrived: 0, overdue: 0, ...limits };
}

function readLimits(given: Limits = {}): Limits | null {
  const keys = LIMITS.filter((key) => Number.isInteger(given[key]));
  return keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, given[key]])) : null;
}

/** The dead take no bed, so they are not in the total. */
export function weigh(row: Destination, key: Colour | "total"): number {
  if (key !== "total") return row.sent[key] + row.untagged[key];
  return weigh(row, "red") + weigh(row, "yellow") + weigh(row, "green") + row.colour_unknown;
}

/** The limits that sending these would break. */
export function listOverfilled({ room }: Destination, colours: readonly Colour[]): Limit[] {
  return LIMITS.filter((key) => {
    const more = colours.filter((c) => (key === "total" ? c !== "black" : c === key)).length;
    return more > 0 && more > (room?.[key] ?? more);
  });
}
