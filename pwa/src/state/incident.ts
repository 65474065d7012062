/** A plan's events sorted into incidents. Mirrors the server's `incident/record.py`. */

import { compareEvents, findTarget, type LogEvent, ofType } from "./events.ts";
import { groupBy } from "./groups.ts";
import { cancels } from "./retraction.ts";
import { type Span, shapesTimeline, Timeline } from "./timeline.ts";

export interface Details {
  level: string;
  scope?: string | null;
  priority?: string | null;
  on_board?: number | null;
  aircraft?: string | null;
  seats?: number | null;
  location?: string | null;
  call_sign?: string | null;
  operator?: string | null;
  runway?: string | null;
  landing?: string | null;
  fuel?: string | null;
  dangerous_goods?: string | null;
  description?: string | null;
}

export interface Incident extends Span {
  details: Details;
  /** What stands, in order. */
  events: LogEvent[];
}

const byStatus = groupBy(({ status, lost }: LogEvent) =>
  status !== "sent" ? status : lost ? "lost" : undefined,
);
// Not `ofType`: the log begins as its incident's list does, and each would evict the other's groups.
const byShaping = groupBy((event: LogEvent) => (shapesTimeline(event) ? "span" : undefined));
const byTarget = groupBy(findTarget);

/** It never changes: `merge` gives the next one, and does only the work that the news needs. */
export class PlanLog<Event extends LogEvent = LogEvent> {
  /** In order, the rejected ones too. */
  readonly stored: Event[];
  readonly events: Event[];
  readonly unsent: readonly Event[];
  readonly rejected: readonly Event[];
  /** Once on the server, which a restore has taken them from. */
  readonly lost: readonly Event[];
  readonly timeline: Timeline;
  private readonly shaping: LogEvent[];
  /** What stands, by incident. Undefined is what is held. */
  private readonly live = new Map<string | undefined, LogEvent[]>();
  /** Handed on from log to log. */
  private byId?: Map<string, Event>;

  constructor(all: readonly Event[] = [], inOrder = false) {
    this.stored = inOrder ? [...all] : [...all].sort(compareEvents);
    this.unsent = byStatus(this.stored).get("unsent") ?? [];
    this.rejected = byStatus(this.stored).get("rejected") ?? [];
    this.lost = byStatus(this.stored).get("lost") ?? [];
    this.events = this.rejected.length > 0 ? this.stored.filter(isAccepted) : this.stored;
    const spans = byShaping(this.events).get("span") ?? [];
    this.shaping = spans.flatMap((event) => [
      event,
      ...(byTarget(this.events).get(event.id) ?? []),
    ]);
    this.timeline = new Timeline(this.shaping);
  }

  /** With these added, or in the place of those that have their ids. */
  merge(changed: readonly Event[]): PlanLog<Event> {
    const byId = this.byId ?? new Map(this.stored.map((event) => [event.id, event]));
    this.byId = undefined;
    let since = Number.POSITIVE_INFINITY;
    for (const event of changed) {
      for (const touched of [event, byId.get(event.id), byId.get(findTarget(event) ?? "")]) {
        since = Math.min(since, touched?.time ?? since);
      }
      byId.set(event.id, event);
    }
    const countOlder = (list: LogEvent[]) => list.findLastIndex(({ time }) => time < since) + 1;
    const older = countOlder(this.stored);
    const kept = this.stored.slice(older).filter((event) => byId.get(event.id) === event);
    const newer = [...new Set([...kept, ...changed])].sort(compareEvents);
    const next = new PlanLog(this.stored.slice(0, older).concat(newer), true);
    next.byId = byId;
    const shaping = new Set([...this.shaping, ...next.shaping]);
    if (shaping.size === this.shaping.length && shaping.size === next.shaping.length) {
      for (const [place, live] of this.live) {
        next.live.set(place, live.slice(0, countOlder(live)).concat(next.sift(newer, place)));
      }
    }
    return next;
  }

  /** A retraction cancels its target only if both count in the same place. */
  private sift(events: Event[], place: string | undefined): LogEvent[] {
    const { timeline } = this;
    const retractions = byTarget(this.events);
    const isCancelled = (event: Event) =>
      retractions
        .get(event.id)
        ?.some((by) => timeline.place(by, event) === place && cancels(by, event));
    return events.filter(
      (e) => timeline.place(e) === place && isAccepted(e) && !findTarget(e) && !isCancelled(e),
    );
  }

  private listLive(place: string | undefined): LogEvent[] {
    const live = this.live.get(place) ?? this.sift(this.events, place);
    this.live.set(place, live);
    return live;
  }

  listHeld(): readonly LogEvent[] {
    return this.listLive(undefined);
  }

  readIncident(span: Span): Incident {
    const events = this.listLive(span.id);
    const details: Record<string, unknown> = {};
    for (const { type, data } of listStatements(events)) {
      for (const [key, value] of Object.entries(data)) {
        if (value !== null) details[key] = value;
        else if (type === "incident.update") delete details[key];
      }
    }
    return { ...span, events, details: { level: "", ...details } };
  }
}

/** Openings and updates, in the order in which they hold. A merge brings several openings. */
export function listStatements(events: readonly LogEvent[]): LogEvent<Partial<Details>>[] {
  const openings = ofType<Partial<Details>>(events, "incident.open");
  // An update from a slow clock may be dated before its own opening.
  const findTime = ({ time, incident }: LogEvent<unknown>) =>
    Math.max(time, openings.find((opening) => opening.incident === incident)?.time ?? 0);
  return [...openings, ...ofType<Partial<Details>>(events, "incident.update")].sort(
    (a, b) => findTime(a) - findTime(b),
  );
}

function isAccepted(event: LogEvent): boolean {
  return event.status !== "rejected";
}
