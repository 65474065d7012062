import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Grade, Plan, Text } from "../../state/plan.ts";
import type { Change, OwnItem } from "./api.ts";
import { editor } from "./texts.ts";

export function nameStage(plan: Plan, stage: string): string {
  const [level, scope] = stage.split("/");
  return [nameOf(plan.levels, level), nameOf(plan.scopes, scope)].filter(Boolean).join(" · ");
}

/** In both languages, since whoever approves it stands behind both. */
export function Wording({
  plan,
  value,
  lead,
}: {
  plan: Plan;
  value: OwnItem | Text;
  lead?: string;
}) {
  const text = "id" in value ? value.text : value;
  const name = (grades: Grade[], ids: string[]) => ids.map((id) => nameOf(grades, id)).join(", ");
  const when = "id" in value && [
    name(plan.levels, value.levels) || editor.levels,
    name(plan.scopes, value.scopes),
    value.each_level && editor.eachLevel,
  ];
  return (
    <p>
      {lead && <span class="muted">{lead}: </span>}
      {[text.is, text.en].filter(Boolean).join(" / ")}
      {when && <i class="muted"> ({when.filter(Boolean).join(" · ")})</i>}
    </p>
  );
}

function nameChange({ kind, before, after }: Change): string {
  if (kind === "order") return editor.reordered;
  if (kind === "note")
    return !after ? editor.noteRemoved : before ? editor.noteChanged : editor.noteAdded;
  return !after ? editor.itemRemoved : before ? editor.itemChanged : editor.itemAdded;
}

export function Changes({ plan, changes }: { plan: Plan; changes: Change[] }) {
  return (
    <ul class="stack">
      {changes.map((change, index) => {
        const { before, after, duty, stages } = change;
        return (
          <li class="item-note" key={index}>
            <b>{nameChange(change)}</b>
            {duty && <span class="muted"> {editor.at(say(duty))}</span>}
            {before && <Wording plan={plan} value={before} lead={after && editor.before} />}
            {after && <Wording plan={plan} value={after} lead={before && editor.after} />}
            {stages && <p>{stages.map((stage) => nameStage(plan, stage)).join(", ")}</p>}
          </li>
        );
      })}
    </ul>
  );
}
