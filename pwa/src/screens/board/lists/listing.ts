/** A row for each team, role and area, with what needs action first. */

import { href } from "../../../app/router.ts";
import { readNow } from "../../../app/session.ts";
import { reached } from "../../../app/syncing.ts";
import { nameTeam } from "../../../i18n/format.ts";
import { type Completion, isNeeded, isUncalled, type SharedRow } from "../model.ts";
import type { View } from "../useBoard.ts";
import { findLog, isTeam, readLists } from "./fold.ts";
import type { Duty, Standing, Team } from "./model.ts";
import {
  findSilence,
  formatWithin,
  isFinished,
  type Kind,
  listRemarks,
  type Remark,
} from "./status.ts";
import { lists } from "./texts.ts";
import { findWhereabouts, matchResources, type Whereabouts } from "./whereabouts.ts";

export interface Row extends Completion {
  key: string;
  checklist: string;
  team: string | null;
  name: string;
  href: string;
  /** What calls for action comes first. */
  remarks: Remark[];
  kinds: Kind[];
  alerts: string[];
  /** It needs action, and not only to be read. */
  missing: boolean;
  /** The latest note on a duty. */
  note?: string;
  /** Nothing is known of its work, and it has no phone to say. */
  phoneless: boolean;
  uncalled: boolean;
  /** Its ticks may be out of date. */
  silence?: { since: string | null };
}

export function linkTeams({ board: { incident, at } }: View, ...rest: string[]): string {
  return href("teams", at ? `${incident.id}?at=${at}` : incident.id, ...rest);
}

type Copy = Completion & Omit<Duty, "item">;

function makeRow(view: View, standing: Standing, copy: Copy, given: Remark[]): Row {
  const { checklist, team, done, skipped, total } = copy;
  const isOwn = (duty: Duty) => duty.checklist === checklist && duty.team === team;
  const overdue = standing.overdue.filter(isOwn).length;
  const notes = standing.notes.filter((note) => isOwn(note) && !note.routine);
  const all = overdue
    ? [...given, { text: lists.overdueCount(overdue), kind: "overdue" as const }]
    : given;
  const loud = all.filter(({ kind }) => kind);
  return {
    ...{ checklist, team, done, skipped, total },
    key: `${checklist} ${team}`,
    name: nameTeam(view.plan, { unit: checklist, team }),
    href: linkTeams(view, checklist, ...(team ? [team] : [])),
    remarks: [...loud, ...all.filter(({ kind }) => !kind)],
    kinds: [...loud.flatMap(({ kind }) => kind ?? []), ...(notes.length ? ["noted" as const] : [])],
    alerts: loud.map(({ text }) => text),
    missing: loud.length > 0,
    note: notes.find(({ note }) => note)?.note ?? undefined,
    phoneless: false,
    uncalled: false,
  };
}

function makeTeamRow(view: View, standing: Standing, row: Team, where?: Whereabouts): Row {
  const { incident, at } = view.board;
  const idle = row.done + row.skipped === 0;
  const phoneless = !(row.enrolled ?? row.last_sync);
  const remarks = listRemarks(view, row, where);
  return {
    ...makeRow(view, standing, { ...row, checklist: row.unit }, remarks),
    phoneless: phoneless && idle && !row.last_entry && !where,
    uncalled: isUncalled(view.plan, row) && idle,
    silence: incident.open && !at ? findSilence(row) : undefined,
  };
}

function makeSharedRow(view: View, standing: Standing, row: SharedRow): Row {
  const remarks: Remark[] = row.holders.map(({ name, since }) => ({
    text: `${name} ${lists.since(formatWithin(view, since))}`,
  }));
  if (remarks.length === 0) {
    remarks.push({ text: lists.vacant, kind: isFinished(row) ? undefined : "vacant" });
  }
  return makeRow(view, standing, { ...row, checklist: row.id, team: null }, remarks);
}

/** In the plan's order. */
export function readRows(view: View) {
  const { plan, session, board } = view;
  const standing = readLists(view);
  const events = (board.incident.open && findLog(view)?.events) || [];
  const { account } = session;
  const now = reached.value[account.plan] === false ? account.lastSync : readNow(account);
  const resources = matchResources(plan, standing.units, events);
  const teams = standing.units.flatMap((row) => {
    const where = findWhereabouts(plan, row, resources.get(row) ?? [], events, now);
    const made = makeTeamRow(view, standing, row, where);
    return where?.state === "absent" || isTeam(row, standing.units) ? made : [];
  });
  const shared = [...standing.roles, ...standing.areas].filter(isNeeded);
  return { teams, shared: shared.map((row) => makeSharedRow(view, standing, row)), standing };
}

/** Few ranks, with the plan's order in each, so that rows seldom move under a finger. */
function rank(rows: Row[]): Row[] {
  const place = (row: Row) => (row.missing ? 0 : row.kinds.length ? 1 : isFinished(row) ? 3 : 2);
  return [...rows].sort((a, b) => place(a) - place(b));
}

export function listRows(view: View) {
  const { teams, shared } = readRows(view);
  const called = teams.filter((row) => !row.uncalled);
  return {
    teams: rank(called.filter((row) => !row.phoneless)),
    phoneless: called.filter((row) => row.phoneless),
    uncalled: teams.filter((row) => row.uncalled),
    shared: rank(shared),
  };
}
