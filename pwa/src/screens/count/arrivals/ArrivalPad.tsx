/** The page that a hospital's phone stays on: a tag, and one tap. A scanner needs no tap. */

import { useRef, useState } from "preact/hooks";
import { record, retracting } from "../../../app/actions.ts";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { formatTime, nameOf } from "../../../i18n/format.ts";
import type { Arrival } from "../../../state/count/model.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { hospital } from "../../hospitals/texts.ts";
import { BOUNCE } from "../bounce.ts";
import { describeCover } from "../Here.tsx";
import type { Draft } from "../pad/draft.ts";
import { Pad } from "../pad/Pad.tsx";
import { useKeptDraft } from "../pad/useKeptDraft.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import { arriving, findProblem, isHere, listArrived, listComing, review } from "./arrivals.ts";

export function ArrivalPad({ desk }: { desk: Desk }) {
  const { session, station, known, whole } = desk;
  const draft = useKeptDraft(desk, "arrival");
  const saved = useRef(performance.now());
  const save = async () => {
    const tag = draft.now.tag.trim();
    const problem = findProblem(tag);
    const bounced = !tag && performance.now() - saved.current < BOUNCE;
    if (problem) return bounced || draft.change({ warning: problem });
    saved.current = performance.now();
    draft.clear();
    const before = known.findAdmission(tag);
    // One that was handed over may never reach the server, and a second does no harm.
    if (isHere(desk, before) && before.status !== "carried") {
      return draft.change({ warning: hospital.already(tag) });
    }
    if (!(await record(session, arriving(desk, tag)))) {
      return draft.change({ ...(draft.empty && { tag }), warning: count.notSaved(tag) });
    }
    navigator.vibrate?.(30);
    draft.change({ warning: review(desk, tag) ?? draft.now.warning });
  };
  const arrived = listArrived(desk).length;
  const top = (
    <>
      <div class="count-line count-bar">
        <a class="button count-trip" href={href("count", "post")}>
          <h1>{nameOf(session.plan.destinations, station.post)}</h1>
          <b aria-hidden="true">▾</b>
          <span class="visually-hidden">{count.changePost}</span>
        </a>
        <a class="button" href={href("count", "tally")}>
          {count.overview}
        </a>
      </div>
      <p>
        {whole
          ? `${hospital.here(arrived)} · ${hospital.coming(listComing(desk).length)}`
          : hospital.ownHere(arrived)}
      </p>
      {whole && <p class="muted">{describeCover(desk)}</p>}
      <LastArrival desk={desk} />
    </>
  );
  const hint = <TagHint desk={desk} draft={draft} />;
  return (
    <Pad {...{ desk, draft, top, hint }} direction="in" onScanned={save}>
      <div class="row count-save">
        <button type="button" class="primary" onClick={save}>
          {hospital.arrive}
        </button>
      </div>
    </Pad>
  );
}

export function TagHint({ desk, draft }: { desk: Desk; draft: Draft }) {
  const { tag, warning } = draft.state.value;
  if (warning) return <p class="count-warning">{warning}</p>;
  const latest = desk.known.findLatest(tag);
  if (!latest) return <p class="muted">{hospital.howTo}</p>;
  return (
    <p class="muted">
      <Triage colour={latest.data.colour} /> {latest.status === "carried" && common.carried}
    </p>
  );
}

export function ArrivalLink({ desk, arrival }: { desk: Desk; arrival: Arrival }) {
  const latest = desk.known.findLatest(arrival.data.tag);
  return (
    <a class="button" href={href("count", "entry", arrival.id)}>
      <span>
        <b>{arrival.data.tag}</b> {latest && <Triage colour={latest.data.colour} />}{" "}
        {formatTime(desk.session.plan, arrival.time)}
        {arrival.status === "carried" && ` · ${common.carried}`}
      </span>
      <span>{count.correct}</span>
    </a>
  );
}

/** After an undo only Redo is offered, so that a second tap cannot take back the person before. */
function LastArrival({ desk }: { desk: Desk }) {
  const { session, known } = desk;
  const tap = useTap();
  const [undone, setUndone] = useState<Arrival>();
  const own = [...known.arrivals.values()].flat().filter((each) => each.own && isHere(desk, each));
  const last = own.sort((a, b) => (a.own ?? 0) - (b.own ?? 0)).at(-1);
  if (undone && (undone.own ?? 0) > (last?.own ?? 0)) {
    const redo = tap(() => record(session, arriving(desk, undone.data.tag, undone)));
    return (
      <div class="count-line count-title" data-undone="true">
        <div>
          {count.undone}: <b>{undone.data.tag}</b>
        </div>
        <button type="button" key="redo" onClick={redo}>
          {count.redo}
        </button>
      </div>
    );
  }
  if (!last) return null;
  const undo = tap(async () => {
    setUndone(last);
    if (!(await record(session, retracting(last)))) setUndone(undefined);
  });
  return (
    <div class="count-line count-last">
      <ArrivalLink desk={desk} arrival={last} />
      <button type="button" key="undo" onClick={undo}>
        {common.undo}
      </button>
    </div>
  );
}
