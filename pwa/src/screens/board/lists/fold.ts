/**
 * Where each list stands. A chief's phone holds the whole of the current incident, so that comes
 * from its log, with or without signal. Only the server knows which phones it hears.
 */

import { revisionKey, revisions } from "../../../app/mirror.ts";
import { readCalled } from "../../../state/callout.ts";
import { readHolders } from "../../../state/checklists.ts";
import { atLeast, toIso } from "../../../state/events.ts";
import type { Incident } from "../../../state/incident.ts";
import { byId, type Checklist, type Plan } from "../../../state/plan.ts";
import { compareNames } from "../../../state/sorting.ts";
import { findHeld } from "../../casualties/sources.ts";
import type { View } from "../useBoard.ts";
import { Copies } from "./copies.ts";
import type { Standing, Team } from "./model.ts";

/** The incident in the phone's log, if it has all of it and the lists that it was worked by. */
export function findLog({ session, board }: View): Incident | undefined {
  const incident = board.at ? undefined : findHeld(session, board.incident.id)?.incident;
  const revision = incident?.revision;
  const lacking = revision && !revisions.value.has(revisionKey(session.account.plan, revision));
  return lacking ? undefined : incident;
}

const folded = new WeakMap<object, { inputs: unknown[]; standing: Standing }>();

/** Several parts of a screen ask at each redraw, so the last fold of a log is kept. */
export function readLists(view: View): Standing {
  const kept: Standing = { notes: [], overdue: [], ...view.board };
  const incident = findLog(view);
  if (!incident) return kept;
  const inputs = [view.plan, view.time];
  const last = folded.get(incident.events);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.standing;
  const standing = foldLists(view.plan, incident, kept, view.time);
  folded.set(incident.events, { inputs, standing });
  return standing;
}

/** `kept` is the server's last word, of the time `asOf`. */
function foldLists(plan: Plan, incident: Incident, kept: Standing, asOf: number): Standing {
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
      const outdated = (entry?.field ?? 0) > asOf;
      return {
        last_sync: null,
        silent: null,
        ...row,
        ...(outdated && { silent: null, field_silent: false, heard: Math.max(row?.heard ?? 0, 1) }),
        ...copies.count(unit, team),
        unit: unit.id,
        team,
        called_out: called.has(unit.id),
        last_entry: entry ? toIso(entry.any) : null,
        field_sync: outdated && entry?.field ? toIso(entry.field) : row?.field_sync,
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
  const units = ofKind("unit").flatMap(describeUnit);
  const overdue = kept.overdue.filter(({ checklist, team, item }) => {
    const list = byId(plan.checklists, checklist);
    const row = units.find((other) => other.unit === checklist && other.team === team);
    if (row && !isTeam(row, units)) return false;
    return list && byId(copies.describe(list, team).items, item)?.state === null;
  });
  return {
    units,
    roles: ofKind("role").map(describeShared),
    areas: ofKind("area").map(describeShared),
    notes: notes.sort((a, b) => Date.parse(b.time) - Date.parse(a.time)),
    overdue,
  };
}

/** A chief who belongs to none of the unit's teams is not a team that owes the list. */
export function isTeam(row: Team, all: Team[]): boolean {
  const alone = !all.some((other) => other.unit === row.unit && other.team);
  return alone || !!(row.team || row.done + row.skipped || row.field_silent || row.field_sync);
}

/** By unit and team. An answer that command noted is the team's entry, but not from its field. */
function findLastEntries({ events }: Incident) {
  const entries = new Map<unknown, Map<string | null, { any: number; field?: number }>>();
  const note = (unit: unknown, team: unknown, any: number, inField: boolean) => {
    const teams = entries.get(unit) ?? new Map();
    const field = inField ? any : teams.get(team || null)?.field;
    entries.set(unit, teams.set(team || null, { any, field }));
  };
  for (const { type, data, author, time } of events) {
    note(author.unit, author.team, time, !atLeast(author.role, "chief"));
    if (type === "callout.answer" && data.unit) note(data.unit, data.team, time, false);
  }
  return entries;
}
