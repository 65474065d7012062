/** What command has said of the incident, short enough to stand above a checklist. */

import "./Facts.css";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { say } from "../../i18n/language.ts";
import { findMove } from "../../state/callout.ts";
import type { Incident } from "../../state/incident.ts";
import { detailNames, detailWords } from "./detailTexts.ts";

const SHOWN = [
  "description",
  "location",
  "runway",
  "landing",
  "aircraft",
  "call_sign",
  "operator",
  "fuel",
] as const;

interface Props {
  session: Session;
  incident?: Incident;
  /** Further labels and values. The first is in the digest too. */
  more?: string[][];
}

export function Facts({ session: { plan, log }, incident, more = [] }: Props) {
  const { details, events = [] } = incident ?? {};
  const goods = details?.dangerous_goods;
  const isKnown = ([, value]: unknown[]) => value;
  const moves = plan.checklists
    .map(({ id, name }) => [detailWords.moved(say(name)), findMove(events, id)])
    .filter(isKnown);
  const known = SHOWN.map((key) => [detailNames[key], details?.[key]]);
  const rows = [...known, ...moves, ...more].filter(isKnown);
  const digest = [
    ...moves.map((row) => row.join(": ")),
    details?.description,
    details?.location,
    more[0]?.[1] && more[0].join(": "),
  ].filter(Boolean);
  const unsent = log.unsent.filter(
    (e) =>
      incident &&
      e.type.startsWith("incident.") &&
      log.timeline.find(e.incident)?.id === incident.id,
  );
  const unopened = unsent.some((e) => e.type === "incident.open" && e.incident === incident?.id);
  return (
    <>
      {unsent.length > 0 && (
        <p class="notice alarm" role="status">
          {unopened ? detailWords.unsentOpen : detailWords.unsentChange}
        </p>
      )}
      {(goods || rows.length > 0) && (
        <details class="facts">
          <summary data-more={common.more}>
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
