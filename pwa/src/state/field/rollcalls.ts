/** Who answered a roll call, and who did not. Mirrors the server's `incident/rollcalls.py`. */

import { type LogEvent, ofType } from "../events.ts";
import { byId, type Plan } from "../plan.ts";
import { findTeam } from "../retraction.ts";
import { hasAuthority } from "./authority.ts";

export interface Team {
  unit: string;
  team: string | null;
}
export type Presence = LogEvent<{ rollcall: string; present: number; expected: number }>;

export interface RollCall {
  event: LogEvent<{ area?: string | null }>;
  /** Each team's latest, by `keyTeam`. */
  answers: Map<string, Presence>;
  /** Only a chief's phone hears of every team's work. */
  silent: Team[];
  missing: number;
}

const NOT_WORK = /^(incident\.|rollcall\.|message\.|callout\.seen|flag\.dismiss|request\.answer)/;
const COUNTING = ["casualty.count", "casualty.estimate", "casualty.headcount"];

export function keyTeam({ unit, team }: Team): string {
  return `${unit} ${team ?? ""}`;
}

export function countMissing({ data }: Presence): number {
  return Math.max(data.expected - data.present, 0);
}

/** The latest. */
export function findRollCall(plan: Plan, events: readonly LogEvent[]): RollCall | undefined {
  const event = ofType<RollCall["event"]["data"]>(events, "rollcall.start").findLast((start) =>
    hasAuthority(plan, events, start, "command"),
  );
  if (!event) return undefined;
  const answers = new Map<string, Presence>();
  for (const answer of ofType<Presence["data"]>(events, "rollcall.answer")) {
    if (answer.data.rollcall === event.id) answers.set(keyTeam(answer.author), answer);
  }
  const silent = new Map<string, Team>();
  for (const { unit, team } of listWorkers(plan, events, event.data.area)) {
    const key = keyTeam({ unit, team });
    if (!answers.has(key)) silent.set(key, { unit, team });
  }
  const missing = [...answers.values()].reduce((sum, answer) => sum + countMissing(answer), 0);
  return { event, answers, silent: [...silent.values()], missing };
}

function listWorkers(plan: Plan, events: readonly LogEvent[], area?: string | null): Team[] {
  if (!area) return events.flatMap((event) => findWorker(plan, event) ?? []);
  const post = byId(plan.checklists, area)?.post;
  const of = (...types: string[]) => ofType<LogEvent["data"]>(events, ...types);
  return [
    ...of("checklist.take", "item.mark").filter(({ data }) => data.checklist === area),
    ...of("request.make").filter(({ data }) => data.area === area),
    ...of(...COUNTING).filter(({ data }) => data.post === post && data.source !== "board"),
  ].map(({ author }) => author);
}

function findWorker(plan: Plan, event: LogEvent): Team | undefined {
  const { type, author } = event;
  const { coming, unit, team, checklist = "" } = event.data as Record<string, string | undefined>;
  if (type === "callout.answer") {
    if (!coming) return undefined;
    return unit ? { unit, team: team || null } : author;
  }
  if (type === "item.mark" && byId(plan.checklists, checklist)?.kind === "unit") {
    return { unit: checklist, team: findTeam(event) };
  }
  return NOT_WORK.test(type) ? undefined : author;
}
