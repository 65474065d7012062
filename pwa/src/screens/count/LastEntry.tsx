import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import type { Count } from "../../state/count/model.ts";
import { useTap } from "../../ui/useTap.ts";
import { describeMove, mayRedo, redo, UndoButton, undo, Who } from "./Entry.tsx";
import type { Desk } from "./station.ts";
import { count } from "./texts.ts";

/** This phone's latest count at the post, with those that were saved by the same tap. */
export function listLast({ known, station }: Desk): Count[] {
  const own = known.listOwn(station.post);
  const [last] = own;
  if (last?.data.direction !== "out") return own.slice(0, 1);
  return own.filter((entry) => entry.at === last.at && entry.data.direction === "out");
}

export function LastEntry({ desk }: { desk: Desk }) {
  const { session, station, events } = desk;
  const tap = useTap();
  // What was undone stays in view. Otherwise the same button would next undo the entry before it.
  const [gone, setGone] = useState<{ entries: Count[]; own: number }>();
  const last = listLast(desk);
  const undone = !!gone && gone.own >= (last[0]?.own ?? 0);
  const entries = undone ? gone.entries : last;
  const [first] = entries;
  if (!first) {
    const estimated = events.some((event) => event.type === "casualty.estimate");
    return station.post === "SLY" && !estimated ? (
      <a class="button" href={href("count", "estimate")}>
        {count.estimate}
      </a>
    ) : (
      <p class="count-line count-last muted">{count.nothingYet}</p>
    );
  }
  const toggle = tap(async () => {
    const saved = await (undone ? redo : undo)(session, entries);
    if (saved) setGone(undone ? undefined : { entries, own: saved.at(-1)?.own ?? 0 });
  });
  return (
    <div class="count-line count-last" data-undone={undone} role="status">
      <a href={href("count", "recent")}>
        {entries.length > 1 ? (
          <b>{count.people(entries.length)}</b>
        ) : (
          <Who entry={desk.known.recolour(first)} />
        )}
        <span class="muted">{undone ? count.undone : describeMove(session.plan, first)}</span>
      </a>
      {(!undone || entries.every((entry) => mayRedo(desk.known, entry))) && (
        <UndoButton undone={undone} onTap={toggle} />
      )}
    </div>
  );
}
