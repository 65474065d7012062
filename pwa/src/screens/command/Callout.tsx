/** What a level sets off: the line for 112, the airlift, and who is called. */

import { nameOf } from "../../i18n/format.ts";
import { writeCalloutLine } from "../../state/activation.ts";
import type { Details } from "../../state/incident.ts";
import type { Plan } from "../../state/plan.ts";
import { command } from "./texts.ts";

interface Props {
  plan: Plan;
  details: Partial<Details>;
  exercise?: boolean;
  /** Without the airlift. */
  brief?: boolean;
}

export function CalloutLine({ plan, details, exercise, brief }: Props) {
  const line = writeCalloutLine(plan, details);
  const airlift = !brief && plan.airlift;
  const { on_board } = details;
  if (!line && !airlift) return null;
  return (
    <div class="notice">
      {line && (
        <p>
          {command.line}:<br />
          <b class="command-line" lang="is">
            {exercise ? `ÆFING – ${line}` : line}
          </b>
        </p>
      )}
      {airlift && (
        <p>
          {typeof on_board === "number"
            ? command.airlift(Math.ceil((on_board * airlift.percent) / 100), airlift.percent)
            : command.airliftUnknown(airlift.percent)}
          {airlift.section && ` §${airlift.section}`}
        </p>
      )}
    </div>
  );
}

export function listNames(plan: Plan, ids: string[]): string[] {
  const named = [...plan.bodies, ...plan.checklists];
  return [...new Set(ids.map((id) => nameOf(named, id)))];
}

export function Names({ plan, title, ids }: { plan: Plan; title: string; ids: string[] }) {
  const names = listNames(plan, ids);
  if (names.length === 0) return null;
  return (
    <section class="card">
      <h2>
        {title} ({names.length})
      </h2>
      <p>{names.join(" · ")}</p>
    </section>
  );
}
