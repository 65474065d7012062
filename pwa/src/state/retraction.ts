/** Mirrors the server's `incident/retraction.py`. */

import { type Author, atLeast, compareEvents, findTarget, type LogEvent } from "./events.ts";

/** Whose copy of a unit's list a mark is on. */
export function findTeam(mark: LogEvent<{ checklist?: unknown; team?: unknown }>): string | null {
  const own = mark.author.unit === mark.data.checklist ? mark.author.team : null;
  return (("team" in mark.data ? mark.data.team : own) as string | null) || null;
}

const COMMANDS = /^(incident\.|flag\.dismiss$|message\.send$)/;

export function mayRetract(author: Author, target: LogEvent): boolean {
  if (target.type === "retract") return false;
  if (atLeast(author.role, "command")) return true;
  if (COMMANDS.test(target.type)) return false;
  if (author.phone === target.author.phone) return true;
  // Only this phone's own events lack an audience. Another phone that retracts one has been
  // sent it, so the server knew the target and has checked the right.
  if (target.audience === undefined) return true;
  if (target.type === "item.mark") {
    const teammate = author.unit === target.data.checklist && author.team === findTeam(target);
    return target.audience === "all" || teammate;
  }
  return target.audience === "counts" && atLeast(author.role, "counter");
}

/** A phone that carried an event knows its id, and may retract it before the server can check. */
export function cancels({ author, audience }: LogEvent, target: LogEvent): boolean {
  const { type, data } = target;
  const shared = type === "item.mark" && data.checklist !== target.author.unit;
  if (target.audience || audience !== "all" || shared) return mayRetract(author, target);
  return mayRetract(author, {
    ...target,
    audience: /^(casualty|destination)/.test(type) ? "counts" : "",
  });
}

/** The events that stand, in order, without the retractions. */
export function listLive<Event extends LogEvent>(events: readonly Event[]): Event[] {
  const retractors = new Map<string, LogEvent[]>();
  for (const event of events) {
    const target = findTarget(event);
    if (target) retractors.set(target, [...(retractors.get(target) ?? []), event]);
  }
  const stands = (event: Event) =>
    event.type !== "retract" && !retractors.get(event.id)?.some((by) => cancels(by, event));
  return events.filter(stands).sort(compareEvents);
}
