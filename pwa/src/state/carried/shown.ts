/** Which carried events a phone folds. Mirrors the rights and audiences in `incident/types/`. */

import { type Author, atLeast, findTarget, type LogEvent } from "../events.ts";
import type { Checklist } from "../plan.ts";
import { mayRetract } from "../retraction.ts";
import type { Carried } from "./shapes.ts";

const isCount = ({ type }: LogEvent) => /^(casualty|destination)\./.test(type);
/** Their own folds judge who may answer a request or start a roll call. */
const isFromField = ({ type }: LogEvent) => /^(status|request|rollcall)\./.test(type);

/** What a phone passes on even when the server has it, or the receiver's figures would lack it. */
export function isRetold(event: LogEvent): boolean {
  return isCount(event) || isFromField(event);
}

/** Undefined for what no screen can mark as unconfirmed, and for what its author may not record. */
function findAudience(lists: Checklist[], event: LogEvent): string | undefined {
  const { type, data, author } = event;
  if (type === "destination.capacity" && !atLeast(author.role, "counter")) return undefined;
  if (isCount(event)) return "counts";
  if (isFromField(event)) return "all";
  const list = lists.find(
    ({ id, items }) => id === data.checklist && Object.hasOwn(items, data.item as string),
  );
  if (type !== "item.mark" || !list) return undefined;
  if (list.kind !== "unit") return "all";
  const own = list.id === author.unit && (!("team" in data) || data.team === author.team);
  return own || atLeast(author.role, "command") ? `unit:${list.id}` : undefined;
}

/** `stored` is the phone's own log, which outranks `carried`. There the first of an id holds. */
export function listShown(
  lists: Checklist[],
  reader: Author,
  stored: readonly LogEvent[],
  carried: readonly Carried[],
): Carried[] {
  const known = new Map(stored.map((event) => [event.id, event]));
  const shown: Carried[] = [];
  const show = (event: Carried, audience: string) => {
    if (known.has(event.id)) return;
    shown.push({ ...event, audience });
    known.set(event.id, shown.at(-1) as Carried);
  };
  const maySee = ({ data, author }: Carried, audience: string) => {
    if (atLeast(reader.role, "chief")) return true;
    if (audience !== "counts") return ["all", `unit:${reader.unit}`].includes(audience);
    const corrected = atLeast(author.role, "counter") && known.get(data.corrects as string);
    // A member hears of what became of its own counts, and so holds no others.
    return atLeast(reader.role, "counter") || (!!corrected && isCount(corrected));
  };
  for (const event of carried) {
    const audience = findAudience(lists, event);
    if (audience && maySee(event, audience)) show(event, audience);
  }
  for (const event of carried) {
    const target = known.get(findTarget(event) ?? "");
    const audience = target && findAudience(lists, target);
    if (audience && mayRetract(event.author, { ...target, audience })) show(event, audience);
  }
  return shown;
}

export interface Source {
  author: Author;
  events: number;
  /** When it was last heard from. */
  known: number;
}

export function isCarried(event: LogEvent): event is Carried {
  return event.status === "carried";
}

/** Whose the unconfirmed ones among these events are, the oldest news first. */
export function listSources(events: readonly LogEvent[]): Source[] {
  const sources = new Map<string, Source>();
  for (const { author, known } of events.filter(isCarried)) {
    const before = sources.get(author.phone) ?? { events: 0, known };
    const latest = Math.max(before.known, known);
    sources.set(author.phone, { author, events: before.events + 1, known: latest });
  }
  return [...sources.values()].sort((a, b) => a.known - b.known);
}
