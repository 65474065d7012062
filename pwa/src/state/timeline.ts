/** Mirrors the server's `incident/timeline.py`. */

import { findTarget, HOUR, type LogEvent } from "./events.ts";
import { listLive } from "./retraction.ts";

export const SPAN_TYPES = new Set(
  ["open", "close", "reopen", "merge", "assign"].map((name) => `incident.${name}`),
);
export const GRACE = HOUR;

export function shapesTimeline({ type, data }: LogEvent): boolean {
  return type === "incident.update" ? !!(data.level || data.scope) : SPAN_TYPES.has(type);
}

export interface Span {
  id: string;
  exercise: boolean;
  revision?: string;
  opened: number;
  closed?: number;
  mergedInto?: string;
  /** From each close to the reopening, in order. */
  gaps: [start: number, end: number][];
  /** When the close was that a later change of level overruled, until command settles it. */
  overruled?: number;
  /** When the phone learnt that a restored server lacks the opening. */
  lost?: number;
}

/** The close that was in force, unless a reopening came within `lead`. */
function findClose({ closed, gaps }: Span, time: number, lead = 0): number | undefined {
  if (time > (closed ?? time)) return closed;
  return gaps.find(([start, end]) => start < time && time < end - lead)?.[0];
}

export function covers(span: Span, time: number, lead = 0): boolean {
  return span.opened - lead <= time && findClose(span, time, lead) === undefined;
}

function reopen(span: Span, time: number): void {
  if (span.closed !== undefined && time > span.closed) span.gaps.push([span.closed, time]);
  span.closed = span.overruled = undefined;
}

/** Make `into` open whenever either was. */
function absorb(into: Span, other: Span): void {
  const parts = [into, other].flatMap(({ opened, gaps, closed }) =>
    [opened, ...gaps.map(([, end]) => end)].map(
      (start, index) => [start, gaps[index]?.[0] ?? closed ?? Infinity] as const,
    ),
  );
  into.opened = Math.min(into.opened, other.opened);
  into.gaps = [];
  let end = into.opened;
  for (const [start, stop] of parts.sort((a, b) => a[0] - b[0])) {
    if (start > end) into.gaps.push([end, start]);
    end = Math.max(end, stop);
  }
  into.closed = end < Infinity ? end : undefined;
}

export class Timeline {
  readonly spans = new Map<string, Span>();
  readonly assigned = new Map<string, string>();
  readonly incidents: Span[];

  constructor(events: readonly LogEvent[]) {
    const live = listLive(events.filter((e) => shapesTimeline(e) || findTarget(e)));
    for (const { type, incident: id, data, revision, time: opened, lost } of live) {
      if (type === "incident.open" && id && !this.spans.has(id)) {
        const exercise = data.exercise === true;
        this.spans.set(id, { id, exercise, revision, opened, gaps: [], lost });
      }
    }
    for (const { type, incident, data } of live) {
      if (type !== "incident.assign" || !incident || !this.spans.has(incident)) continue;
      for (const id of data.events as string[]) this.assigned.set(id, incident);
    }
    this.incidents = [...this.spans.values()];
    for (const event of live) {
      const span = this.spans.get(event.incident ?? "");
      if (event.type === "incident.update") this.keepOpen(event);
      else if (span && !span.mergedInto) this.apply(event, span);
    }
  }

  private apply({ type, data, time }: LogEvent, span: Span): void {
    if (type === "incident.close") {
      span.closed ??= Math.max(time, span.gaps.at(-1)?.[1] ?? span.opened);
      span.overruled = undefined;
    }
    if (type === "incident.reopen") reopen(span, time);
    const into = type === "incident.merge" ? this.find(data.into as string) : undefined;
    if (into && into !== span && into.exercise === span.exercise) {
      span.mergedInto = into.id;
      absorb(into, span);
      this.incidents.splice(this.incidents.indexOf(span), 1);
    }
  }

  /** A commander who changes the level after the close has not heard of it. */
  private keepOpen(change: LogEvent): void {
    const span = this.find(this.placeAlone(change));
    const closed = span?.closed;
    if (!span || closed === undefined || change.time <= closed) return;
    reopen(span, this.takes(span, change.time) ? closed : change.time);
    span.overruled = closed;
  }

  /** The incident of that id, or the one that it was merged into. */
  find(incident: string | null | undefined): Span | undefined {
    let span = this.spans.get(incident ?? "");
    while (span?.mergedInto) span = this.spans.get(span.mergedInto);
    return span;
  }

  /** The incident that an event counts in, or undefined if it is held. */
  place(event: LogEvent, target?: LogEvent): string | undefined {
    if (!target || this.assigned.has(event.id)) return this.placeAlone(event);
    const home = this.find(this.placeAlone(target));
    const always = this.assigned.has(target.id) || shapesTimeline(target);
    return home && (always || this.takes(home, event.time)) ? home.id : undefined;
  }

  private placeAlone({ id, type, incident, exercise, time }: LogEvent): string | undefined {
    const shapes = SPAN_TYPES.has(type);
    const assigned = shapes ? undefined : this.find(this.assigned.get(id));
    if (assigned) return assigned.id;
    if (incident === null) {
      const near = this.incidents.filter((s) => s.exercise === exercise && covers(s, time, GRACE));
      const open = near.filter((span) => covers(span, time));
      const fitting = [open, near.filter((span) => span.opened > time), near].find((s) => s[0]);
      return fitting?.length === 1 ? fitting[0]?.id : undefined;
    }
    const span = this.find(incident);
    return span && (shapes || this.takes(span, time)) ? span.id : undefined;
  }

  /** Whether what was recorded in an incident at that time counts in it. */
  private takes(span: Span, time: number): boolean {
    const closed = findClose(span, time);
    if (closed === undefined) return true;
    if (this.incidents.some((other) => covers(other, time))) return false;
    return time <= closed + GRACE || closed !== span.closed;
  }
}
