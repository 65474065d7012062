/** What the server's board routes answer. */

import type { Details } from "../../state/incident.ts";
import { byId, type Plan, type Text, type Who } from "../../state/plan.ts";
import type { Graded } from "../../state/spells.ts";
import type { AnswerRow } from "../callout/useAnswers.ts";
import type { Flag, Post, Summary } from "../casualties/answer.ts";

export interface Outline extends Details {
  id: string;
  exercise: boolean;
  open: boolean;
  opened: string;
  closed: string | null;
  revision: string;
}

export interface Completion {
  done: number;
  skipped: number;
  total: number;
}

export interface TeamRow extends Completion {
  unit: string;
  team: string | null;
  called_out: boolean;
  last_sync: string | null;
  last_entry: string | null;
  silent: "no_phone" | "no_sync" | "no_entry" | null;
}

export interface SharedRow extends Completion {
  id: string;
  holders: { name: string; unit: string; since: string }[];
}

/** A flag without the counts behind it. */
export type FlagOutline = Omit<Flag, "counts" | "left" | "arrived">;

export type Tally = Summary & { flags: FlagOutline[] };

export type SilentPost = Pick<Post, "post" | "phones">;

export interface Board {
  incident: Outline;
  /** The moment of a replay. */
  at: string | null;
  /** The times of the incident's first and last events. */
  extent: { first: string; last: string };
  casualties: Tally;
  units: TeamRow[];
  roles: SharedRow[];
  areas: SharedRow[];
  held: number;
  /** An answer that an older app kept has none. */
  silent_posts?: SilentPost[];
  /** In a replay: who had seen or answered the call-out. */
  answers?: AnswerRow[];
}

export interface MarkedItem {
  id: string;
  text: Text;
  who?: Who | null;
  heading?: Text | null;
  parent: string | null;
  if_applicable: boolean;
  state: "done" | "skipped" | null;
  marks: ShownMark[];
  /** Marks for other spells. An answer that an older app kept has none. */
  history?: (ShownMark & Graded)[];
}

interface ShownMark {
  state: "done" | "skipped";
  note: string | null;
  name: string;
  time: string;
}

export function findPath(incident: string, rest: string, query: Record<string, unknown> = {}) {
  const given = Object.entries(query).flatMap(([key, value]) => (value ? [[key, `${value}`]] : []));
  const search = given.length > 0 ? `?${new URLSearchParams(given)}` : "";
  return `/incidents/${encodeURIComponent(incident)}/${rest}${search}`;
}

/** A unit that activates or runs the plan needs no call. */
export function isUncalled(plan: Plan, row: { unit: string; called_out: boolean }): boolean {
  return !row.called_out && !byId(plan.checklists, row.unit)?.runs_plan;
}

/** A role or an area with nothing to do at this level is not vacant. */
export function isNeeded(row: SharedRow): boolean {
  return row.total > 0 || row.holders.length > 0;
}
