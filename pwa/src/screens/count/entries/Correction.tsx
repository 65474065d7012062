/** The pad, holding an earlier count. */

import { useDraft } from "../../../app/drafts.ts";
import { go, href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import {
  describeCorrection,
  differ,
  guessFollowers,
  isSameTag,
} from "../../../state/count/correcting.ts";
import type { Count, CountData, Direction } from "../../../state/count/model.ts";
import type { Colour } from "../../../state/count/tags.ts";
import { useTap } from "../../../ui/useTap.ts";
import { hospital } from "../../hospitals/texts.ts";
import { Switch, TripLink } from "../Bar.tsx";
import { returnToPad } from "../back.ts";
import { describeMove, nameWho, undo } from "../Entry.tsx";
import { TripForm } from "../out/TripForm.tsx";
import { Colours } from "../pad/Colours.tsx";
import { Hint } from "../pad/Hint.tsx";
import { Pad } from "../pad/Pad.tsx";
import { findProblem, readEntered } from "../pad/reading.ts";
import { useKeptDraft } from "../pad/useKeptDraft.ts";
import { type Desk, mayUndo, type Trip, takeNumber } from "../station.ts";
import { count } from "../texts.ts";
import { Followers } from "./Followers.tsx";
import { saveRecounts } from "./history.ts";
import { correction } from "./texts.ts";

type Picks = { colour?: Colour; direction?: Direction; trip?: Trip };

export function Correction({ desk, entry, step }: { desk: Desk; entry: Count; step?: string }) {
  const { session, known, whole } = desk;
  const was = known.recolour(entry).data;
  const tap = useTap();
  const [picks, pick] = useDraft<Picks>(`entry ${entry.id}`, {});
  const start = { tag: was.tag ?? "", untagged: !was.tag, offered: true };
  const draft = useKeptDraft(desk, "entry", entry.id, start);
  const reading = readEntered(desk, draft.state.value, entry);
  const { direction = was.direction } = picks;
  const { destination, vehicle } = direction === "out" ? (picks.trip ?? was) : ({} as Trip);
  const colour = reading.remains ? "black" : (picks.colour ?? was.colour);
  const wanted: CountData = { ...was, ...reading, colour, direction, destination, vehicle };
  const retagged = !isSameTag(was, wanted);
  const { likely, sure } = guessFollowers(known, entry);
  const here = ["count", "entry", entry.id];

  const save = async (followers: Count[]) => {
    const number = retagged && !wanted.tag && !wanted.remains ? takeNumber(desk) : was.number;
    const recounts = describeCorrection(known, entry, { ...wanted, number }, followers);
    const allowed = recounts.filter(({ of }) => mayUndo(session, of));
    if (await saveRecounts(desk, allowed)) returnToPad();
  };
  const problem = findProblem(reading);
  const asks = retagged && !(sure && likely.every((other) => mayUndo(session, other)));
  if (step === "others" && asks && !problem) {
    return <Followers desk={desk} entry={entry} wanted={wanted} likely={likely} onSave={save} />;
  }
  if (step === "trip") {
    const keep = (trip: Trip) => {
      pick({ trip });
      location.replace(href(...here));
      return true;
    };
    return <TripForm desk={desk} name="entry" label={count.proceed} back={here} onDone={keep} />;
  }

  const submit = tap(() => {
    if (problem) return draft.change({ warning: problem });
    return asks ? go(...here, "others") : save(likely);
  });
  const top = (
    <>
      <div class="count-line count-title">
        <div>
          <h1>
            {count.correct} {nameWho(entry)}
          </h1>
          <span class="muted">{describeMove(session.plan, entry)}</span>
        </div>
        <button type="button" onClick={tap(() => undo(session, [entry]))}>
          {correction.remove}
        </button>
      </div>
      <div class="count-line">
        <Switch value={direction} onChange={(direction) => pick({ direction })} />
        {direction === "out" && <TripLink desk={desk} trip={wanted} to={href(...here, "trip")} />}
      </div>
    </>
  );
  const follower = sure && likely[0];
  const consequences = [
    follower && correction.follows(formatCountTime(session.plan, follower)),
    was.tag && known.findAdmission(was.tag) && hospital.arrivalStays(was.tag),
    !whole && was.tag && correction.othersStay,
  ];
  const frame = { desk, draft, reading, direction };
  const hint = (
    <Hint {...frame} quiet={!retagged}>
      {retagged
        ? consequences.filter(Boolean).join(" ")
        : correction[was.tag ? "howTo" : "giveTag"]}
    </Hint>
  );
  return (
    <Pad {...frame} top={top} hint={hint}>
      <Colours blackOnly={reading.remains} chosen={colour} onPick={(colour) => pick({ colour })} />
      <div class="row count-save">
        <a class="button" href={href("count")}>
          {common.back}
        </a>
        <button type="button" class="primary" disabled={!differ(was, wanted)} onClick={submit}>
          {common.save}
        </button>
      </div>
    </Pad>
  );
}
