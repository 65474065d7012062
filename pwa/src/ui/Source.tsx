import { listWords } from "../i18n/checklist.ts";
import { formatDate } from "../i18n/format.ts";
import type { Checklist, Plan } from "../state/plan.ts";

/** Where a list comes from, and who has and has not stood behind its wording. */
export function Source({ plan, checklist }: { plan: Plan; checklist?: Checklist }) {
  const { title, version, date, publisher } = plan.document;
  const { section, checked } = checklist ?? {};
  return (
    <p class="muted">
      {listWords.source(title, version, date.split("-").reverse().map(Number).join("."))}
      {section && `, §${section}`}. {publisher}.{" "}
      {plan.wording === "model-written" && listWords.modelWritten}{" "}
      {checked && listWords.checked(checked.by, formatDate(plan, checked.at))}
    </p>
  );
}
