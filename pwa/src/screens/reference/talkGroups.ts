/** A list's talk groups in words. */

import { say } from "../../i18n/language.ts";
import { type Checklist, listTalkGroups, type Plan, stageKey } from "../../state/plan.ts";

/** Those of one stage. Without a stage, all of them, each with the levels where it applies. */
export function describeTalkGroups(plan: Plan, checklist: Checklist, stage?: string): string[] {
  const groups = listTalkGroups(plan, checklist, stage ?? "");
  const limited = stage ? [] : (checklist.talk_groups ?? []);
  return [...groups, ...limited].map((group) => {
    const where = limited.includes(group) && nameStages(plan, group.when);
    const terms = [where, say(group.condition)].filter(Boolean).join("; ");
    return terms ? `${group.use} (${terms})` : group.use;
  });
}

/** Nothing, if they are all of the plan's. */
function nameStages({ levels, scopes }: Plan, stages: string[]): string {
  if (stages.length === levels.length * (scopes.length || 1)) return "";
  const names = levels.flatMap(({ id, name }) => {
    const some = scopes.filter((scope) => stages.includes(stageKey(id, scope.id)));
    if (some.length === 0 && !stages.includes(id)) return [];
    const part = some.length < scopes.length && some.map((scope) => say(scope.name)).join("/");
    return [say(name), part].filter(Boolean).join(" · ");
  });
  return names.join(", ");
}
