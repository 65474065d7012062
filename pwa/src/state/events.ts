/** Events as the phone's folds see them. Times are milliseconds by the server's clock. */

import { groupBy } from "./groups.ts";

export const ROLES = ["member", "counter", "chief", "command", "admin"] as const;
export type Role = (typeof ROLES)[number];

export function atLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

export interface Author {
  id: string;
  /** Stays the same when a phone enrols again. */
  phone: string;
  name: string;
  unit: string;
  team: string | null;
  role: Role;
}

export interface LogEvent<Data = Record<string, unknown>> {
  id: string;
  type: string;
  incident: string | null;
  exercise?: boolean;
  at: string;
  /** Corrected by the server; the phone's estimate until then. */
  time: number;
  data: Data;
  author: Author;
  /** One that is `carried` was handed over by another phone, and no server has confirmed it. */
  status: "unsent" | "sent" | "rejected" | "carried";
  /** Its place among what this phone recorded. Other phones' events have none. */
  own?: number;
  /** When the phone learnt that a restored server lacks it. */
  lost?: number;
  /** These come from the server. */
  audience?: string;
  seq?: number;
  revision?: string;
}

export function compareEvents(a: LogEvent<unknown>, b: LogEvent<unknown>): number {
  if (a.time !== b.time) return a.time - b.time;
  if (a.author.phone !== b.author.phone) return a.author.phone < b.author.phone ? -1 : 1;
  return a.own && b.own ? a.own - b.own : (a.seq ?? 0) - (b.seq ?? 0);
}

const byType = groupBy((event: LogEvent) => event.type);

/** In order. The server checks each type's data, so the type's name vouches for its shape. */
export function ofType<Data>(events: readonly LogEvent[], ...types: string[]): LogEvent<Data>[] {
  const groups = byType(events);
  const found = ([] as LogEvent[]).concat(...types.map((type) => groups.get(type) ?? []));
  return (types.length > 1 ? found.sort(compareEvents) : found) as LogEvent<Data>[];
}

export function findTarget(event: LogEvent): string | undefined {
  return event.type === "retract" ? (event.data.event as string) : undefined;
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The app records one kind unasked. It is sent like any other, but is not the user's work. */
export function isByUser({ type }: Pick<LogEvent, "type">): boolean {
  return type !== "callout.seen";
}

export const toIso = (time: number) => new Date(time).toISOString();
