/** What command has said of the incident, short enough to stand above a checklist. */

import "./Facts.css";
import { say } from "../../i18n/language.ts";
import { findMove } from "../../state/callout.ts";
import { detailNames, detailWords } from "./detailTexts.ts";
import type { PageProps } from "./parts.tsx";

const SHOWN = [
  "location",
  "runway",
  "landing",
  "aircraft",
  "call_sign",
  "operator",
  "fuel",
  "description",
] as const;

export function Facts({ session: { plan, log }, incident }: PageProps) {
  const { details, events } = incident;
  const goods = details.dangerous_goods;
  const rows = [
    ...SHOWN.map((key) => [detailNames[key], details[key]]),
    ...plan.checklists.map(({ id, name }) => [detailWords.moved(say(name)), findMove(events, id)]),
  ].filter(([, value]) => value);
  const moves = rows.slice(SHOWN.filter((key) => details[key]).length);
  const digest = [details.location, ...moves.map((row) => row.join(": "))].filter(Boolean);
  const unsent = log.unsent.filter(
    (e) => e.type.startsWith("incident.") && log.timeline.find(e.incident)?.id === incident.id,
  );
  const unopened = unsent.some((e) => e.type === "incident.open" && e.incident === incident.id);
  return (
    <>
      {unsent.length > 0 && (
        <p class="notice alarm" role="status">
          {unopened ? detailWords.unsentOpen : detailWords.unsentChange}
        </p>
      )}
      {(goods || rows.length > 0) && (
        <details class="facts">
          <summary>
            {goods && <b class="facts-goods">{`⚠ ${detailNames.dangerous_goods}: ${goods}`}</b>}
            <span class="facts-digest">{digest.join(" · ") || detailWords.more}</span>
          </summary>
          {rows.map(([label, value]) => (
            <p key={label}>
              {label}: <b>{value}</b>
            </p>
          ))}
        </details>
      )}
    </>
  );
}
