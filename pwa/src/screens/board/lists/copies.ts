/** The lists from the phone's own log. Mirrors the server's `checklists.py` and `duties.py`. */

import { countMarks, keepCurrent, type Mark, readMarks } from "../../../state/checklists.ts";
import { ofType, toIso } from "../../../state/events.ts";
import type { Incident } from "../../../state/incident.ts";
import { type Checklist, type Item, listBlocks, listItems, stageKey } from "../../../state/plan.ts";
import { findTeam } from "../../../state/retraction.ts";
import { Spells } from "../../../state/spells.ts";
import type { MarkedItem } from "../model.ts";
import type { Copy, Note } from "./model.ts";

function showMark({ data, author, time }: Mark) {
  return { state: data.state, note: data.note ?? null, name: author.name, time: toIso(time) };
}

function showItem(item: Item, marks: Mark[] = []): MarkedItem {
  return {
    ...item,
    parent: item.parent ?? null,
    if_applicable: !!item.if_applicable,
    state: marks.at(-1)?.data.state ?? null,
    marks: marks.map(showMark),
  };
}

export class Copies {
  readonly stage: string;
  private readonly spells: Spells;
  private readonly marks = new Map<string, Mark[]>();

  constructor({ events, details }: Incident) {
    this.stage = stageKey(details.level, details.scope);
    this.spells = new Spells(events, details);
    for (const mark of ofType<Mark["data"]>(events, "item.mark")) {
      const own = this.marks.get(mark.data.checklist) ?? [];
      this.marks.set(mark.data.checklist, own);
      own.push(mark);
    }
  }

  /** The teams that have marked a unit's list. */
  listTeams(unit: string): (string | null)[] {
    return [...new Set(this.marks.get(unit)?.map(findTeam))];
  }

  private read(checklist: Checklist, team: string | null) {
    const all = readMarks(this.marks.get(checklist.id) ?? [], checklist, team);
    return { all, current: keepCurrent(checklist, all, this.spells) };
  }

  count(checklist: Checklist, team: string | null) {
    return countMarks(checklist, this.stage, this.read(checklist, team).current);
  }

  describe(checklist: Checklist, team: string | null): Copy {
    const { all, current } = this.read(checklist, team);
    const items = listBlocks(checklist, this.stage).flatMap((block) =>
      listItems(checklist, [block]).map((item) => ({
        ...showItem(item, current.get(item.id)),
        heading: block.heading,
        history: (all.get(item.id) ?? [])
          .filter((mark) => !current.get(item.id)?.includes(mark))
          .map((mark) => {
            const { level, scope } = this.spells.name(mark);
            return { ...showMark(mark), level, scope };
          }),
      })),
    );
    const earlier = [...all]
      .filter(([id]) => !items.some((item) => item.id === id))
      .map(([id, marks]) =>
        showItem(checklist.items[id] ?? { id, text: { is: id, en: id } }, marks),
      );
    return { team, items, earlier };
  }

  listNotes(checklist: Checklist, team: string | null): Note[] {
    const { all, current } = this.read(checklist, team);
    const items = listItems(checklist, listBlocks(checklist, this.stage));
    const deciding = new Set(items.map((item) => current.get(item.id)?.at(-1)));
    return [...all.values()].flat().flatMap((mark) => {
      const { item, note, state } = mark.data;
      if (!note && !(state === "skipped" && deciding.has(mark))) return [];
      const routine = state === "skipped" && !!checklist.items[item]?.if_applicable;
      const duty = { id: mark.id, checklist: checklist.id, team, item };
      return { ...duty, ...showMark(mark), current: deciding.has(mark), routine };
    });
  }
}
