import { useState } from "preact/hooks";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { colourNames } from "../../../i18n/events.ts";
import { isSameTag } from "../../../state/count/correcting.ts";
import type { Count } from "../../../state/count/model.ts";
import { useTap } from "../../../ui/useTap.ts";
import { describeMove, mayRedo, nameWho, redo, undo, Who } from "../Entry.tsx";
import type { Draft } from "../pad/draft.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import { findOriginal, revert } from "./history.ts";

/** What this phone's latest tap saved here: a correction, or counts in the pad's direction. */
function listLast(desk: Desk): Count[] {
  const { known, station } = desk;
  const own = known.listOwn(station.post);
  const corrected = own[0] && findOriginal(desk, own[0]);
  const last = corrected ? own[0] : own.find(({ data }) => data.direction === station.direction);
  if (!last || (last.data.direction === "in" && !last.data.corrects)) return last ? [last] : [];
  const together = ({ at, own, data }: Count) =>
    own && at === last.at && !data.corrects === !last.data.corrects;
  return (findOriginal(desk, last) ? known.all : own.reverse()).filter(together);
}

function describe(desk: Desk, entry: Count): string {
  const { session, known } = desk;
  const original = findOriginal(desk, entry);
  const nameColour = ({ data }: Count) => colourNames[data.colour].toLowerCase();
  if (original) {
    if (!isSameTag(original.data, entry.data)) return count.corrected(nameWho(original));
    const recoloured = original.data.colour !== entry.data.colour;
    return count.corrected(
      recoloured ? nameColour(original) : describeMove(session.plan, original),
    );
  }
  const trail = known.findTrail(entry.data.tag ?? "");
  const before = trail[trail.indexOf(entry) - 1];
  const stayed = [before, entry].every(
    (one) => one?.data.direction === "in" && one.data.post === entry.data.post,
  );
  return before && stayed && before.data.colour !== entry.data.colour
    ? count.reassessed(nameColour(before))
    : describeMove(session.plan, entry);
}

/** An undone tag goes back into `draft`, to be mended and counted again. */
export function LastEntry({ desk, draft }: { desk: Desk; draft?: Draft }) {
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
      <p class="count-line count-last muted">{count.noneYet(count[station.direction])}</p>
    );
  }
  const corrected = !undone && entries.some((entry) => findOriginal(desk, entry));
  const toggle = tap(async () => {
    if (corrected) return revert(desk, entries);
    const saved = await (undone ? redo : undo)(session, entries);
    if (!saved) return;
    setGone(undone ? undefined : { entries, own: saved.at(-1)?.own ?? 0 });
    if (!draft?.empty) return;
    draft.clear();
    const { tag, bystander, remains } = first.data;
    if (undone || !tag || entries.length > 1) return;
    draft.change({
      tag,
      offered: true,
      bystander: bystander ?? undefined,
      remains: !!remains || undefined,
    });
  });
  return (
    <div class="count-line count-last" data-undone={undone} role="status">
      <a class="button" href={href("count", "recent")}>
        <span class="count-last-text">
          {entries.length > 1 && !corrected ? (
            <b>{entries.map(nameWho).join(", ")}</b>
          ) : (
            <Who entry={desk.known.recolour(first)} />
          )}
          <span class="muted">{undone ? count.undone : describe(desk, first)}</span>
        </span>
        <span aria-hidden="true">✎</span>
        <span class="visually-hidden">{count.recent}</span>
      </a>
      {(!undone || entries.every(mayRedo)) && (
        <button type="button" onClick={toggle}>
          {undone ? count.redo : common.undo}
        </button>
      )}
    </div>
  );
}
