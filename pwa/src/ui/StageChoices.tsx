import { common } from "../i18n/common.ts";
import { say } from "../i18n/language.ts";
import type { Grade, Plan } from "../state/plan.ts";
import { Choices } from "./Choices.tsx";
import { texts } from "./stageTexts.ts";

export interface Stage {
  level?: string;
  scope?: string | null;
}

export function isComplete(plan: Plan, stage: Stage): stage is Stage & { level: string } {
  return !!stage.level && (!!stage.scope || plan.scopes.length === 0);
}

/** A scope's name with its size, so that it is not taken for a triage colour. */
function labelScope(scope: Grade, index: number, scopes: Grade[]): string {
  const below = scopes[index - 1]?.max_on_board;
  const most = scope.max_on_board;
  const range =
    below === undefined ? most && `≤${most}` : most ? `${below + 1}–${most}` : `${below + 1}+`;
  return range ? `${say(scope.name)} ${range}` : say(scope.name);
}

interface Props {
  plan: Plan;
  value: Stage;
  onChange(stage: Stage): void;
}

/** Choose a level, and a scope if the plan has scopes. */
export function StageChoices({ plan, value, onChange }: Props) {
  return (
    <>
      <Choices
        label={common.level}
        options={plan.levels.map((level) => [level.id, say(level.name)])}
        value={value.level}
        onChange={(level) => onChange({ ...value, level })}
      />
      {plan.scopes.length > 0 && (
        <Choices
          label={plan.scopes[0]?.max_on_board ? texts.scopeOnBoard : common.scope}
          options={plan.scopes.map((scope, index, all) => [
            scope.id,
            labelScope(scope, index, all),
          ])}
          value={value.scope ?? undefined}
          onChange={(scope) => onChange({ ...value, scope })}
        />
      )}
    </>
  );
}
