import { listWords } from "../i18n/checklist.ts";
import { formatTime, nameOf } from "../i18n/format.ts";
import type { Plan } from "../state/plan.ts";
import type { Graded } from "../state/spells.ts";

interface Props {
  plan: Plan;
  /** The scope now. The mark's is named only if it was another. */
  scope?: string | null;
  mark: Graded & { state: "done" | "skipped"; note?: string | null; time: number | string };
  by?: string;
}

/** A mark for another level or scope, which no longer counts. */
export function PastMark({ plan, scope, mark, by }: Props) {
  const other = mark.scope !== scope && nameOf(plan.scopes, mark.scope);
  const stage = [nameOf(plan.levels, mark.level), other].filter(Boolean).join(" · ");
  return (
    <p class="muted">
      {listWords[`${mark.state}At`](stage, formatTime(plan, mark.time))}
      {by && ` · ${by}`}
      {mark.note && `: ${mark.note}`}
    </p>
  );
}
