/** One phone's view of a checklist: what it owes, in what order, and what is news. */

import { keepCurrent, type Mark, readHolders, readMarks } from "./checklists.ts";
import type { Author } from "./events.ts";
import { type Block, byId, type Checklist, type Item, listBlocks, listItems } from "./plan.ts";
import type { Situation } from "./situation.ts";
import type { Spells } from "./spells.ts";

export interface Duty {
  item: Item;
  block: Block;
  /** Those that count now, oldest first. */
  marks: Mark[];
  /** Those for other spells. */
  past: Mark[];
  /** It is only for other units. */
  others: boolean;
  /** It is open, and the last change of level or scope brought it or made it owed again. */
  fresh: boolean;
}

/** The phone's unit, and the roles and areas that it has taken up. */
export function listMine(checklists: Checklist[], situation: Situation, device: Author) {
  const holders = readHolders(situation.events);
  return checklists.filter(({ id }) => id === device.unit || holders.get(id)?.has(device.phone));
}

/**
 * Duties that are only for others, with their steps. A list that names none of `own` has none,
 * since whoever took it up all the same must be able to work from it.
 */
export function findOthers(items: Item[], own: string[]): Item[] {
  const isOwn = (item: Item) => item.who?.lists.some((id) => own.includes(id));
  const isOthers = (item: Item) => {
    const duty = byId(items, item.parent) ?? item;
    return (
      duty.who && !items.some((part) => [part.id, part.parent].includes(duty.id) && isOwn(part))
    );
  };
  return items.some(isOwn) ? items.filter(isOthers) : [];
}

export interface Outlook {
  situation: Situation;
  spells: Spells;
  team: string | null;
  mine: Checklist[];
  /** The stage that the phone showed before this one. */
  before?: string;
}

/** The phone's own come first. Both parts keep the plan's order, which is the order of work. */
export function listDuties(checklist: Checklist, outlook: Outlook): Duty[] {
  const { situation, spells, team, mine, before } = outlook;
  const blocks = listBlocks(checklist, situation.stage);
  const all = readMarks(situation.events, checklist, team);
  const current = keepCurrent(checklist, all, spells);
  const own = checklist.kind === "unit" ? [] : mine.map(({ id }) => id);
  const others = findOthers(listItems(checklist, blocks), own);
  const known = before && listItems(checklist, listBlocks(checklist, before));
  const duties = blocks.flatMap((block) =>
    listItems(checklist, [block]).map((item): Duty => {
      const marks = current.get(item.id) ?? [];
      const past = all.get(item.id)?.filter((mark) => !marks.includes(mark)) ?? [];
      const fresh = marks.length === 0 && (past.length > 0 || (!!known && !known.includes(item)));
      return { item, block, marks, past, others: others.includes(item), fresh };
    }),
  );
  return duties.sort((a, b) => Number(a.others) - Number(b.others));
}
