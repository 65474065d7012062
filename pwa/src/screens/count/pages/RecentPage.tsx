import { useState } from "preact/hooks";
import { eventNames } from "../../../i18n/events.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import { type Figures, makeFigures } from "../../../state/count/counts.ts";
import type { Count } from "../../../state/count/model.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import { compareEvents, type LogEvent, ofType } from "../../../state/events.ts";
import { Choices } from "../../../ui/Choices.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { describeMove, mayRedo, redo, UndoButton, undo, Who } from "../Entry.tsx";
import { type Desk, isOwn } from "../station.ts";
import { colourCounts, count } from "../texts.ts";
import { Page } from "./Page.tsx";

const TYPES = ["casualty.count", "casualty.estimate", "casualty.headcount"];
const STEP = 30;

export function RecentPage({ desk }: { desk: Desk }) {
  const { session, station, events, whole } = desk;
  const tap = useTap();
  const [everyone, setEveryone] = useState(false);
  const [limit, setLimit] = useState(STEP);
  // Undone entries keep their rows, so that no other row slides in under the finger.
  const [gone, setGone] = useState<LogEvent[]>([]);
  const standing = new Set(events.map((event) => event.id));
  const live = ofType<LogEvent["data"]>(events, ...TYPES);
  const entries = [...live, ...gone.filter((entry) => !standing.has(entry.id))]
    .filter((entry) => (everyone ? entry.data.post === station.post : isOwn(session, entry)))
    .sort((a, b) => compareEvents(b, a));
  const toggle = async (entry: LogEvent) => {
    if (standing.has(entry.id)) {
      setGone((before) => [...before.filter(({ id }) => id !== entry.id), entry]);
      await undo(session, [entry]);
    } else if (await redo(session, [entry])) {
      setGone((before) => before.filter(({ id }) => id !== entry.id));
    }
  };
  return (
    <Page desk={desk} title={count.recent}>
      {whole && (
        <Choices
          label={count.whose}
          options={[
            [false, count.fromThis],
            [true, count.fromAll],
          ]}
          value={everyone}
          onChange={setEveryone}
        />
      )}
      {entries.length === 0 && <p>{count.nothingYet}</p>}
      <ul class="stack">
        {entries.slice(0, limit).map((entry) => {
          const undone = !standing.has(entry.id);
          return (
            <li class="count-line" key={entry.id} data-undone={undone}>
              <p>
                <Summary desk={desk} entry={entry} />
                {!isOwn(session, entry) && <span class="muted">{entry.author.name}</span>}
                {undone && <span>{count.undone}</span>}
              </p>
              {(!undone || mayRedo(desk.known, entry)) && (
                <UndoButton undone={undone} onTap={tap(() => toggle(entry))} />
              )}
            </li>
          );
        })}
      </ul>
      {entries.length > limit && (
        <button type="button" onClick={() => setLimit(limit + STEP)}>
          {count.older}
        </button>
      )}
    </Page>
  );
}

function Summary({ desk: { session, known }, entry }: { desk: Desk; entry: LogEvent }) {
  if (entry.type === "casualty.count") {
    return (
      <>
        <Who entry={known.recolour(entry as Count)} />
        <span class="muted">{describeMove(session.plan, entry as Count)}</span>
      </>
    );
  }
  const figures = makeFigures((colour) => (entry.data as Partial<Figures>)[colour]);
  return (
    <>
      <b>{eventNames[entry.type as keyof typeof eventNames]}</b>
      <span class="muted">
        {formatCountTime(session.plan, entry)}{" "}
        {COLOURS.map((colour) => colourCounts[colour](figures[colour])).join(", ")}
      </span>
    </>
  );
}
