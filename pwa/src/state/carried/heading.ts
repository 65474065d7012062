/** The incident and the level that another phone works at. They are offered, and never applied. */

import { type Author, atLeast, DAY, type LogEvent } from "../events.ts";
import { listStatements, PlanLog } from "../incident.ts";
import { byId, type Plan, stageKey } from "../plan.ts";
import { findBasis, findSituation, type Pick, type Situation } from "../situation.ts";
import { GRACE } from "../timeline.ts";
import { type Carried, flag, id, maybe, moment, name, readShape, whole } from "./shapes.ts";

export interface Heading extends Pick {
  on_board?: number | null;
  /** When command gave its last word on the level, or 0. */
  stated: number;
  picked: boolean;
}

const SHAPE = {
  ...{ level: name, scope: maybe(name), exercise: flag, since: moment, on_board: maybe(whole) },
  ...{ incident: maybe(id), basis: maybe(id), stated: moment, picked: flag },
};

export function readHeading(value: unknown): Heading | undefined {
  return readShape<Heading>(SHAPE, value);
}

/** Undefined while nothing is going on. */
export function describeSituation(situation?: Situation): Heading | undefined {
  if (!situation || situation.incident?.closed !== undefined) return undefined;
  const { incident, details, exercise, since, picked, events } = situation;
  const basis = incident && findBasis(incident);
  const stated = listStatements(events).find((event) => event.id === basis)?.time ?? 0;
  const { level, scope = null, on_board } = details;
  return { level, scope, exercise, since, on_board, incident: incident?.id, basis, stated, picked };
}

/** What command's own words among the carried events come to. They may have come by several hops. */
export function foldWords(stored: readonly LogEvent[], carried: readonly Carried[], now: number) {
  const known = new Set(stored.map((event) => event.id));
  const isWord = ({ type, id, author }: Carried) =>
    /^(incident\.|retract$)/.test(type) && atLeast(author.role, "command") && !known.has(id);
  const words = carried.filter(isWord).map((word) => ({ ...word, audience: "all" }));
  if (!words.some(({ type }) => type !== "retract")) return undefined;
  const log = new PlanLog([...stored, ...words]);
  return describeSituation(findSituation(log, { now, lastSync: 0 }));
}

/** Whether the user should be asked to go along with the other phone. */
export function compareHeadings(
  plan: Plan,
  log: PlanLog,
  mine: Heading | undefined,
  theirs: Heading,
): "join" | "level" | undefined {
  const known =
    byId(plan.levels, theirs.level) && (!theirs.scope || byId(plan.scopes, theirs.scope));
  const span = log.timeline.find(theirs.incident);
  if (!known || span?.closed !== undefined) return undefined;
  if (!mine) return "join";
  // A real incident comes before an exercise on every screen.
  if (theirs.exercise !== mine.exercise) return mine.exercise ? "join" : undefined;
  if (theirs.incident && (span?.id ?? theirs.incident) !== mine.incident) return "join";
  if (!mine.incident && theirs.since < mine.since - GRACE) return "join";
  const differs = stageKey(theirs.level, theirs.scope) !== stageKey(mine.level, mine.scope);
  const newer = theirs.stated > mine.stated || (theirs.stated === mine.stated && theirs.picked);
  return differs && newer ? "level" : undefined;
}

/** An incident that the user joined on another phone's word. */
export interface Joined {
  heading: Heading;
  from: Author;
  time: number;
}

/** It opens the joined incident until the server does, and has the id of the giver's basis. */
export function makeStandIn({ heading, from, time }: Joined, now: number): Carried | undefined {
  const { incident, basis, level, scope, exercise, on_board, since } = heading;
  if (!incident || !basis || now > time + DAY) return undefined;
  const data = { level, scope, exercise, on_board };
  const opening = { id: basis, type: "incident.open", incident, data, author: from };
  return {
    ...opening,
    at: new Date(since).toISOString(),
    time: since,
    known: time,
    status: "carried",
  };
}
