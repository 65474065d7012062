import type { ComponentChildren } from "preact";
import { eventWords } from "../../../i18n/events.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import type { Count, Direction } from "../../../state/count/model.ts";
import { fitsShapes } from "../../../state/count/shapes.ts";
import { namePost } from "../../../state/plan.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { describeSource } from "../../handover/notes.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import type { Draft } from "./draft.ts";
import type { Reading } from "./reading.ts";

interface Props {
  desk: Desk;
  draft: Draft;
  reading: Reading;
  direction: Direction;
  /** Leaves out what is known of the tag. */
  quiet?: boolean;
  /** The advice when there is nothing else to say. */
  children: ComponentChildren;
}

/** Whether the tag's latest count already says what a new one here would. */
export function isRepeat(latest: Count | undefined, post: string, direction: Direction): boolean {
  return latest?.data.post === post && latest.data.direction === direction;
}

/** What the phone knows of the tag in the display. It never stands in the way of a count. */
export function Hint({ desk, draft, reading, direction, quiet, children }: Props) {
  const { session, station, known } = desk;
  const { tag, warning } = draft.state.value;
  const { shapes = [] } = draft.tags;
  const odd = !reading.remains && !fitsShapes(tag, shapes, true) && count.odd(shapes.join(", "));
  if (warning || odd)
    return <p class="count-warning">{[warning, odd].filter(Boolean).join(" ")}</p>;
  const latest = reading.remains ? known.findRemains(tag).at(-1) : known.findLatest(tag);
  if (!latest || quiet) return <p class="muted">{children}</p>;
  const { colour, post, remains } = latest.data;
  const what = remains ? count.remains : <Triage colour={colour} />;
  const source = describeSource(session.plan, latest);
  const doubt = source && ` (${source})`;
  if (isRepeat(latest, station.post, direction)) {
    return (
      <p class="count-warning">
        {count.already(formatCountTime(session.plan, known.findArrival(latest)))} {what}
        {doubt}
      </p>
    );
  }
  return (
    <p>
      {count.before}: {what} {namePost(session.plan, post)} {eventWords[latest.data.direction]}{" "}
      {formatCountTime(session.plan, latest)}
      {doubt}
    </p>
  );
}
