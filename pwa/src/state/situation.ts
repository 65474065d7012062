/** What a phone is working on in one plan: an incident, or a level that its user picked. */

import { DAY, findTarget, HOUR, isByUser, type LogEvent } from "./events.ts";
import { type Details, type Incident, listStatements, type PlanLog } from "./incident.ts";
import { stageKey } from "./plan.ts";
import { listLive } from "./retraction.ts";
import { covers, GRACE, type Span } from "./timeline.ts";

/** A level heard on the radio. */
export interface Pick {
  level: string;
  scope: string | null;
  exercise: boolean;
  /** When its user began to work by hand. */
  since: number;
  /** Set if it changes the level of a known incident: that incident, and its last level event. */
  incident?: string;
  basis?: string;
}

export interface Situation {
  /** Undefined while the phone knows of none: what it records is then attached by time. */
  incident?: Incident;
  exercise: boolean;
  details: Details;
  stage: string;
  /** The level is the user's own pick, not command's word. */
  picked: boolean;
  since: number;
  /** What stands, in order. */
  events: LogEvent[];
}

export interface Viewpoint {
  now: number;
  /** When this phone last held all that the server had. */
  lastSync: number;
  pick?: Pick;
  /** The incident that the user chose among several open ones. */
  chosen?: string;
}

/** After this long without contact, an incident that looks open may be long over. */
export const STALE = 6 * HOUR;

export function findSituation(log: PlanLog, view: Viewpoint): Situation | undefined {
  const { pick } = view;
  const span = chooseOpen(log, view);
  const alone = pick && !pick.incident ? workAlone(log, pick, view) : undefined;
  // A real incident comes before an exercise.
  if (alone && !(alone.exercise && span && !span.exercise)) return alone;
  const shown = span ?? findJustClosed(log, view.now);
  if (!shown) return undefined;
  const incident = log.readIncident(shown);
  const picked = pick?.incident === span?.id && pick?.basis === findBasis(incident) && !!span;
  const override = picked && pick ? { level: pick.level, scope: pick.scope } : {};
  const details = { ...incident.details, ...override };
  return {
    incident,
    exercise: incident.exercise,
    details,
    stage: stageKey(details.level, details.scope),
    picked,
    since: incident.opened,
    events: incident.events,
  };
}

/** Real ones first, then the chosen one, then the newest. */
export function listOpen(log: PlanLog, chosen?: string): Span[] {
  const rank = (span: Span) => (span.exercise ? 0 : 2) + (span.id === chosen ? 1 : 0);
  return log.timeline.incidents
    .filter((span) => span.closed === undefined)
    .sort((a, b) => rank(b) - rank(a) || b.opened - a.opened);
}

/** The open ones to show or offer. The server will never end one that a restore took from it. */
export function listOngoing(log: PlanLog, now: number, chosen?: string): Span[] {
  const all = listOpen(log, chosen);
  return all.filter(
    ({ lost, opened }) =>
      !lost || (now < lost + DAY && !all.some((other) => !other.lost && other.opened > opened)),
  );
}

/** A phone at work stays in its incident when another opens, until its user chooses. */
function chooseOpen(log: PlanLog, { now, chosen }: Viewpoint): Span | undefined {
  const open = listOngoing(log, now, chosen);
  const rivals = open.filter((span) => span.exercise === open[0]?.exercise);
  if (rivals.length < 2 || rivals[0]?.id === chosen) return rivals[0];
  const findRival = (event: LogEvent) => rivals.find(({ id }) => id === log.timeline.place(event));
  const work = log.events.findLast(
    (e) => e.own && e.time > now - STALE && isByUser(e) && findRival(e),
  );
  return work ? findRival(work) : rivals[0];
}

/** Command's last word on the level. A pick within an incident lasts until there is a newer one. */
export function findBasis(incident: Incident): string | undefined {
  return listStatements(incident.events).findLast(({ data }) => data.level || data.scope)?.id;
}

function findJustClosed(log: PlanLog, now: number): Span | undefined {
  return log.timeline.incidents
    .filter((span) => now < (span.closed ?? 0) + GRACE)
    .sort((a, b) => (b.closed ?? 0) - (a.closed ?? 0))[0];
}

function workAlone(log: PlanLog, pick: Pick, view: Viewpoint): Situation | undefined {
  const { timeline } = log;
  const confirmed = view.lastSync > pick.since;
  const replaced = timeline.incidents.some(
    (span) =>
      span.exercise === pick.exercise &&
      (span.opened >= pick.since || (confirmed && covers(span, pick.since))),
  );
  if (replaced) return undefined;
  const belongs = (event: LogEvent) =>
    event.incident === null &&
    event.exercise === pick.exercise &&
    event.time >= pick.since - GRACE &&
    timeline.find(timeline.place(event))?.closed === undefined;
  const events = listLive(log.events.filter(belongs));
  if (view.now > Math.max(pick.since, events.at(-1)?.time ?? 0) + DAY) return undefined;
  const { level, scope, exercise, since } = pick;
  const stage = stageKey(level, scope);
  return { exercise, details: { level, scope }, stage, picked: true, since, events };
}

/** What the screen rests on, or may yet, that a restored server lacks. */
export function listLost(log: PlanLog, situation?: Situation): LogEvent[] {
  const shown = [situation?.incident?.id, ...listOpen(log).map((span) => span.id)];
  const matters = (event: LogEvent) => {
    const target = findTarget(event);
    const subject = target ? log.events.find(({ id }) => id === target) : event;
    return subject && shown.includes(log.timeline.place(subject) ?? "");
  };
  return log.lost.filter(matters);
}
