/** Where a team is: MÓT's word if it has one, and else the team's answer to the call-out. */

import { type Answer, listAnswers } from "../../../state/answer.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import type { Author, LogEvent } from "../../../state/events.ts";
import { byId, type Plan } from "../../../state/plan.ts";
import { isRegistration, listResources, type Resource } from "../../../state/resources.ts";

interface Named {
  unit: string;
  team: string | null;
}

export type Whereabouts =
  | { state: "checked_in"; resources: Resource[] }
  | { state: "coming" | "late" | "absent" | "answered"; answer: Answer; time: number };

/** Those that a team registered on its way, or that MÓT checked in under a name that is its alone. */
export function matchResources(plan: Plan, teams: Named[], events: readonly LogEvent[]) {
  const matched = new Map<Named, Resource[]>();
  const listNames = ({ unit, team }: Named) => {
    const names = Object.values(byId(plan.checklists, unit)?.name ?? {});
    return (team ? [team, ...names.map((name) => name + team)] : names).map(normaliseTag);
  };
  const named = teams.map((team) => ({ team, names: listNames(team) }));
  for (const resource of listResources(events)) {
    const own = resource.events.find((e) => isRegistration(e) && e.data.status === "en_route");
    const sign = normaliseTag(resource.call_sign);
    const alike = named.filter(({ names }) => names.includes(sign)).map(({ team }) => team);
    const byAuthor = teams.find((t) => t.unit === own?.author.unit && t.team === own.author.team);
    // A chief may register one of the unit's teams, so the name goes before the author.
    const team =
      alike.find((t) => t.unit === own?.author.unit) ??
      byAuthor ??
      (alike.length === 1 ? alike[0] : undefined);
    if (team) matched.set(team, [...(matched.get(team) ?? []), resource]);
  }
  return matched;
}

/** `now` is the last moment of which the log is known. */
export function findWhereabouts(
  plan: Plan,
  team: Named,
  resources: Resource[],
  events: readonly LogEvent[],
  now: number,
): Whereabouts | undefined {
  if (resources.some(({ status }) => status !== "en_route"))
    return { state: "checked_in", resources };
  const last = listAnswers(events, team as Author).at(-1);
  const [first] = resources;
  if (!last) return first && { state: "coming", answer: { coming: true }, time: first.since };
  const { data: answer, time } = last;
  if (!answer.coming) return { state: "absent", answer, time };
  const passed = answer.arrival ? Date.parse(answer.arrival) < now : undefined;
  if (first || goesToScene(plan, team.unit))
    return { state: passed ? "late" : "coming", answer, time };
  return { state: passed === false ? "coming" : "answered", answer, time };
}

/** A unit that runs the plan, or staffs no counting post's area, is not awaited at MÓT. */
function goesToScene(plan: Plan, id: string): boolean {
  const unit = byId(plan.checklists, id);
  return !unit?.runs_plan && !!unit?.takes_up?.some((area) => byId(plan.checklists, area)?.post);
}
