/** An entry in words, and taking it back. */

import { type Action, record, retracting } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { eventWords } from "../../i18n/events.ts";
import { formatCountTime } from "../../i18n/format.ts";
import { describeUntagging } from "../../state/count/counting.ts";
import type { Count } from "../../state/count/model.ts";
import type { LogEvent } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { namePost } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import { describeSource } from "../handover/notes.ts";
import { counting, nameTrip } from "./station.ts";
import { count } from "./texts.ts";

function undoing(event: LogEvent): Action[] {
  const untagged = describeUntagging(event as Count);
  if (!untagged) return [retracting(event)];
  const kept = event.data.corrects ? { corrects: event.id } : undefined;
  return [retracting(event), { ...counting({ ...untagged, ...kept }), time: kept && event.time }];
}

export function undo(session: Session, events: LogEvent[]) {
  return record(session, ...events.flatMap(undoing));
}

/** A retraction cannot be retracted, so the entry is recorded anew, at the time that it had. */
export function redo(session: Session, events: LogEvent[]) {
  const copy = ({ id, type, data, time }: LogEvent) => ({
    type,
    data: { ...data, corrects: id },
    time,
  });
  return record(session, ...events.map(copy));
}

/** Undoing a tag put its bearer back without one, and a copy would be a second person. */
export function mayRedo(event: LogEvent): boolean {
  return !event.data.untagged_as;
}

export function nameWho({ data: { tag, number } }: Pick<Count, "data">): string {
  return tag ?? (Number.isInteger(number) ? `${count.noTag} ${number}` : count.noTag);
}

export function Who({ entry }: { entry: Count }) {
  const { remains, colour, bystander } = entry.data;
  return (
    <span>
      <b>{nameWho(entry)}</b> {remains ? count.remains : <Triage colour={colour} />}
      {bystander && ` ${count.bystander.toLowerCase()}`}
    </span>
  );
}

export function describeMove(plan: Plan, entry: Count): string {
  const { time, data } = entry;
  const move = `${formatCountTime(plan, { time, data })} ${namePost(plan, data.post)} ${eventWords[data.direction]}`;
  const whole = [move, nameTrip(plan, data)].filter(Boolean).join(" → ");
  return [whole, describeSource(plan, entry)].filter(Boolean).join(" · ");
}
