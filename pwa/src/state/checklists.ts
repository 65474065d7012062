/** What is ticked, and who holds each role and area. Mirrors `incident/checklists.py`. */

import { type LogEvent, ofType } from "./events.ts";
import { type Checklist, listBlocks, listItems } from "./plan.ts";
import { findTeam } from "./retraction.ts";
import type { Spells } from "./spells.ts";

export type Mark = LogEvent<{
  checklist: string;
  item: string;
  state: "done" | "skipped";
  note?: string | null;
  level?: string | null;
  scope?: string | null;
  basis?: string | null;
}>;
export type Take = LogEvent<{ checklist: string; replaces?: string[] | null }>;

/** By item: the marks that stand on one team's copy, oldest first, whatever their spell. */
export function readMarks(
  events: readonly LogEvent[],
  checklist: Checklist,
  team: string | null,
): Map<string, Mark[]> {
  const marks = new Map<string, Mark[]>();
  for (const mark of ofType<Mark["data"]>(events, "item.mark")) {
    const { checklist: id, item } = mark.data;
    if (id === checklist.id && (checklist.kind !== "unit" || findTeam(mark) === team)) {
      marks.set(item, [...(marks.get(item) ?? []), mark]);
    }
  }
  return marks;
}

/** Those of `marks` that count now. An item's last gives its state. */
export function keepCurrent(checklist: Checklist, marks: Map<string, Mark[]>, spells: Spells) {
  const current = new Map<string, Mark[]>();
  for (const [id, all] of marks) {
    const own = checklist.items[id]?.each_level ? all.filter((m) => spells.isCurrent(m)) : all;
    if (own.length > 0) current.set(id, own);
  }
  return current;
}

export function countMarks(checklist: Checklist, stage: string, marks: Map<string, Mark[]>) {
  const items = listItems(checklist, listBlocks(checklist, stage));
  const states = items.map((item) => marks.get(item.id)?.at(-1)?.data.state);
  const count = (wanted: string) => states.filter((state) => state === wanted).length;
  return { done: count("done"), skipped: count("skipped"), total: items.length };
}

/** By checklist, then by phone. */
export function readHolders(events: readonly LogEvent[]): Map<string, Map<string, Take>> {
  const all = new Map<string, Map<string, Take>>();
  for (const event of ofType<Take["data"]>(events, "checklist.take", "checklist.leave")) {
    const holders = all.get(event.data.checklist) ?? new Map<string, Take>();
    all.set(event.data.checklist, holders);
    for (const phone of event.data.replaces ?? []) holders.delete(phone);
    if (event.type === "checklist.take") holders.set(event.author.phone, event);
    else holders.delete(event.author.phone);
  }
  return all;
}
