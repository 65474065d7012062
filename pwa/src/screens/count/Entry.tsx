/** An entry in a line, and the button that takes it back. */

import { type Action, record, retracting } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { eventWords } from "../../i18n/events.ts";
import { formatCountTime } from "../../i18n/format.ts";
import { describeUntagging } from "../../state/count/counting.ts";
import type { Counts } from "../../state/count/counts.ts";
import type { Count } from "../../state/count/model.ts";
import type { LogEvent } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import { counting, namePost, nameTrip } from "./station.ts";
import { count } from "./texts.ts";

function undoing(event: LogEvent): Action[] {
  const untagged = describeUntagging(event as Count);
  return untagged ? [retracting(event), counting(untagged)] : [retracting(event)];
}

export function undo(session: Session, events: LogEvent[]) {
  return record(session, ...events.flatMap(undoing));
}

/** A retraction cannot be retracted, so the entry is recorded anew. */
export function redo(session: Session, events: LogEvent[]) {
  return record(session, ...events.map(({ type, data }) => ({ type, data })));
}

/** Not once the tag has a later count: the copy is dated now, and would move the person back. */
export function mayRedo(known: Counts, event: LogEvent): boolean {
  const { tag, untagged_as } = (event as Count).data;
  return !untagged_as && !known.findTrail(tag ?? "").some((later) => later.time > event.time);
}

export function UndoButton({ undone, onTap }: { undone: boolean; onTap(): unknown }) {
  return (
    <button type="button" onClick={onTap}>
      {undone ? count.redo : common.undo}
    </button>
  );
}

export function Who({ entry: { data } }: { entry: Count }) {
  return (
    <span>
      <b>{data.tag ?? count.noTag}</b>{" "}
      {data.remains ? count.remains : <Triage colour={data.colour} />}
      {data.bystander && ` ${count.bystander.toLowerCase()}`}
    </span>
  );
}

export function describeMove(plan: Plan, { time, data }: Count): string {
  const move = `${formatCountTime(plan, { time, data })} ${namePost(plan, data.post)} ${eventWords[data.direction]}`;
  return [move, nameTrip(plan, data)].filter(Boolean).join(" → ");
}
