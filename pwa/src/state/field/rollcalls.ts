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

const NOT_WORK =
  /^(incident\.|rollcall\.start|message\.|callout\.seen|flag\.dismiss|request\.answer)/;
const COUNTING = ["casualty.count", "casualty.estimate", "casualty.headcount"];

export function keyTeam({ unit, team }: Team): string {
  return `${unit} ${team ?? ""}`;
}

export function countMissing({ data }: Presence): number {
  return Math.max(data.expected - data.present, 0);
}

/**
 * Newest first, and the first is the board's. An earlier one keeps a team until that team answers
 * a later one, so that a new roll call never hides who was missing, or who is silent elsewhere.
 */
export function listRollCalls(plan: Plan, events: readonly LogEvent[]): RollCall[] {
  const starts = ofType<RollCall["event"]["data"]>(events, "rollcall.start").filter((start) =>
    hasAuthority(plan, events, start, "command"),
  );
  const calls: RollCall[] = [];
  for (const event of starts.reverse()) {
    const { area } = event.data;
    const answers = new Map<string, Presence>();
    const isHeard = (key: string) => calls.some((later) => later.answers.has(key));
    for (const answer of ofType<Presence["data"]>(events, "rollcall.answer")) {
      const key = keyTeam(answer.author);
      if (answer.data.rollcall === event.id && !isHeard(key)) answers.set(key, answer);
    }
    const repeated = calls.some(({ event: { data } }) => !data.area || data.area === area);
    const silent = new Map<string, Team>();
    for (const { unit, team } of repeated ? [] : listWorkers(plan, events, area)) {
      const key = keyTeam({ unit, team });
      if (!answers.has(key) && !isHeard(key)) silent.set(key, { unit, team });
    }
    const missing = [...answers.values()].reduce((sum, answer) => sum + countMissing(answer), 0);
    calls.push({ event, answers, silent: [...silent.values()], missing });
  }
  return calls;
}

export function isUnsettled({ missing, silent }: RollCall): boolean {
  return missing > 0 || silent.length > 0;
}

/** `missing` is in people. `teams` are those that are silent or short, each counted once. */
export function sumRollCalls(calls: RollCall[]) {
  const short = calls.flatMap(({ answers }) => [...answers.values()].filter(countMissing));
  const silent = new Set(calls.flatMap((call) => call.silent.map(keyTeam)));
  return {
    missing: calls.reduce((sum, call) => sum + call.missing, 0),
    silent: silent.size,
    teams: new Set([...silent, ...short.map(({ author }) => keyTeam(author))]).size,
  };
}

export function isSilent({ silent }: RollCall, team: Team): boolean {
  return silent.some((other) => keyTeam(other) === keyTeam(team));
}

/** The newest that concerns this team. */
export function findTeamCall(calls: RollCall[], team: Team): RollCall | undefined {
  return calls.find(
    (call) => !call.event.data.area || call.answers.has(keyTeam(team)) || isSilent(call, team),
  );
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
  const didTask = type === "message.ack" && event.data.state === "done";
  return didTask || !NOT_WORK.test(type) ? author : undefined;
}
