/**
 * Where each list stands. A chief's phone holds the whole of the current incident, so that comes
 * from its log, with or without signal. Only the server knows which phones it hears.
 */

import type { Session } from "../../../app/session.ts";
import { readCalled } from "../../../state/callout.ts";
import { readHolders } from "../../../state/checklists.ts";
import type { Incident } from "../../../state/incident.ts";
import { byId, type Checklist, type Plan } from "../../../state/plan.ts";
import { compareNames } from "../../../state/sorting.ts";
import type { Board } from "../model.ts";
import type { View } from "../useBoard.ts";
import { Copies, toIso } from "./copies.ts";
import type { Standing, Team } from "./model.ts";

/** What the lists are drawn from. Without signal there may be no board but its heading. */
export interface Source extends Omit<View, "board"> {
  board: Pick<Board, "incident" | "at"> & Partial<Standing>;
}

export function findHeld({ situation, substitute }: Session, id: string): Incident | undefined {
  return situation?.incident?.id === id && !substitute ? situation.incident : undefined;
}

export function findLog({ session, board }: Source): Incident | undefined {
  return board.at ? undefined : findHeld(session, board.incident.id);
}

const folded = new WeakMap<object, { inputs: unknown[]; standing: Standing }>();

/** Several parts of a screen ask at each redraw, so the last fold of a log is kept. */
export function readLists(source: Source): Standing {
  const { units = [], roles = [], areas = [], notes = [], overdue = [] } = source.board;
  const kept = { units, roles, areas, notes, overdue };
  const incident = findLog(source);
  if (!incident) return kept;
  const inputs = [source.plan, source.time];
  const last = folded.get(incident.events);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.standing;
  const standing = foldLists(source.plan, incident, kept, source.time);
  folded.set(incident.events, { inputs, standing });
  return standing;
}

/** `kept` is the server's last word, of the time `asOf`. */
export function foldLists(plan: Plan, incident: Incident, kept: Standing, asOf: number): Standing {
  const copies = new Copies(incident);
  const called = readCalled(plan, copies.stage, incident.events);
  const holders = readHolders(incident.events);
  const entries = findLastEntries(incident);
  const ofKind = (kind: string) => plan.checklists.filter((list) => list.kind === kind);

  const describeUnit = (unit: Checklist) => {
    const known = kept.units.filter((row) => row.unit === unit.id);
    const active = entries.get(unit.id);
    const teams = new Set([
      ...(unit.teams ?? []),
      ...copies.listTeams(unit.id),
      ...(active?.keys() ?? []),
      ...known.map((row) => row.team),
    ]);
    const sorted = [...teams].sort((a, b) => compareNames(a ?? "", b ?? ""));
    return (sorted.length > 0 ? sorted : [null]).map((team): Team => {
      const row = known.find((other) => other.team === team);
      const entry = active?.get(team);
      // What the team has recorded since then shows that its silence is over.
      const outdated = (entry ?? 0) > asOf;
      return {
        last_sync: null,
        silent: null,
        ...row,
        ...(outdated && { silent: null }),
        ...copies.count(unit, team),
        unit: unit.id,
        team,
        called_out: called.has(unit.id),
        last_entry: entry ? toIso(entry) : null,
      };
    });
  };
  const describeShared = (list: Checklist) => ({
    id: list.id,
    ...copies.count(list, null),
    holders: [...(holders.get(list.id)?.values() ?? [])].map(({ author, time }) => ({
      name: author.name,
      unit: author.unit,
      since: toIso(time),
    })),
  });

  const notes = plan.checklists.flatMap((list) =>
    (list.kind === "unit" ? copies.listTeams(list.id) : [null]).flatMap((team) =>
      copies.listNotes(list, team),
    ),
  );
  const overdue = kept.overdue.filter(({ checklist, team, item }) => {
    const list = byId(plan.checklists, checklist);
    return list && byId(copies.describe(list, team).items, item)?.state === null;
  });
  return {
    units: ofKind("unit").flatMap(describeUnit),
    roles: ofKind("role").map(describeShared),
    areas: ofKind("area").map(describeShared),
    notes: notes.sort((a, b) => Date.parse(b.time) - Date.parse(a.time)),
    overdue,
  };
}

/** By unit and team. An answer that command noted counts for the team that gave it. */
function findLastEntries({ events }: Incident) {
  const entries = new Map<unknown, Map<string | null, number>>();
  const note = (unit: unknown, team: unknown, time: number) => {
    const teams = entries.get(unit) ?? new Map();
    entries.set(unit, teams.set(team || null, time));
  };
  for (const { type, data, author, time } of events) {
    note(author.unit, author.team, time);
    if (type === "callout.answer" && data.unit) note(data.unit, data.team, time);
  }
  return entries;
}
