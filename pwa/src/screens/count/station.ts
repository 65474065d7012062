/** Where this phone counts, and what every page of the count screen works from. */

import { type Action, saveSetting } from "../../app/actions.ts";
import { readSetting } from "../../app/mirror.ts";
import { may, type Session } from "../../app/session.ts";
import { nameOf } from "../../i18n/format.ts";
import { Counts } from "../../state/count/counts.ts";
import type { CountData, Direction } from "../../state/count/model.ts";
import { type LogEvent, ofType } from "../../state/events.ts";
import { byId, type Plan } from "../../state/plan.ts";
import { type Situation, STALE } from "../../state/situation.ts";

export interface Trip {
  destination?: string;
  vehicle?: string;
}

export interface Station {
  post: string;
  /** Then `post` is one of the plan's destinations, where people arrive. */
  hospital?: boolean;
  direction: Direction;
  /** When it was chosen. */
  time: number;
  /** Set while people are counted out by the keypad: where they go. */
  trip?: Trip;
}

export interface Desk {
  session: Session;
  station: Station;
  /** Every phone's counts if `whole`, or else this phone's and the corrections of them. */
  known: Counts;
  whole: boolean;
  events: LogEvent[];
}

/** A post chosen for an earlier incident is asked for again. */
export function readStation({ account, plan, situation }: Session): Station | undefined {
  const station = readSetting<Station>(`station ${account.plan}`);
  const current = station && situation && station.time > situation.since - STALE;
  const places: { id: string }[] = station?.hospital ? plan.destinations : plan.posts;
  return current && byId(places, station.post) ? station : undefined;
}

/** The posts of this level, and any other where somebody has been counted. */
export function listPosts({ plan, situation }: Session): Plan["posts"] {
  const counts = ofType<CountData>(situation?.events ?? [], "casualty.count");
  return plan.posts.filter(
    ({ id, levels }) =>
      !levels ||
      levels.includes(situation?.details.level ?? "") ||
      counts.some(({ data }) => data.post === id),
  );
}

export function saveStation({ account }: Session, station: Station): Promise<void> {
  return saveSetting(`station ${account.plan}`, station);
}

export function openDesk(session: Session, { events, since }: Situation, station: Station): Desk {
  const whole = may(session, "counter") && session.account.lastSync >= since;
  return { session, station, known: new Counts(events), whole, events };
}

/** Names the stint that a draft is for. It outlasts a hand-picked level's joining its incident. */
export function nameStint({ session, station }: Desk): string {
  return `${session.account.plan} ${session.situation?.exercise} ${station.time}`;
}

/** Kept apart from the log, since the next person may be counted before the last is saved. */
const lastNumbers = new Map<string, number>();

/** The running number for someone without a tag. */
export function takeNumber(desk: Desk): number {
  const stint = nameStint(desk);
  let last = lastNumbers.get(stint) ?? 0;
  for (const { data } of desk.known.all) {
    if (data.post === desk.station.post && Number.isInteger(data.number)) {
      last = Math.max(last, data.number ?? 0);
    }
  }
  lastNumbers.set(stint, last + 1);
  return last + 1;
}

export function isOwn({ device }: Session, event: LogEvent<unknown>): boolean {
  return event.author.phone === device.phone;
}

export function mayUndo(session: Session, event: LogEvent<unknown>): boolean {
  return isOwn(session, event) || may(session, "counter");
}

export function counting(data: CountData): Action {
  const given = Object.entries(data).filter(([, value]) => value !== undefined);
  return { type: "casualty.count", data: Object.fromEntries(given) };
}

export function nameTrip(plan: Plan, trip: Pick<CountData, "destination" | "vehicle">): string {
  const place = byId(plan.posts, trip.destination)?.short;
  const parts = [place ?? nameOf(plan.destinations, trip.destination), trip.vehicle];
  return parts.filter(Boolean).join(" · ");
}
