import type { Due } from "./api.ts";
import { readiness } from "./readinessTexts.ts";

function formatDay(day: string): string {
  return day.split("-").map(Number).reverse().join(".");
}

export function DueNote({ what, due }: { what: "review" | "exercise" | "checklists"; due: Due }) {
  const last = what === "review" ? readiness.published : readiness.last;
  return (
    <div class={due.overdue ? "notice warning" : "notice"} data-due={what}>
      <p>
        <b>{readiness[what]}</b>
        <br />
        {due.due && `${(due.overdue ? readiness.overdue : readiness.dueBy)(formatDay(due.due))}. `}
        {due.years ? readiness.every(due.years) : readiness.noInterval}{" "}
        {due.last ? last(formatDay(due.last)) : readiness.noneRecorded}
      </p>
    </div>
  );
}
