/** The count screen of a phone at a hospital. */

import { type Action, record, retracting } from "../../../app/actions.ts";
import { href } from "../../../app/router.ts";
import { may, readNow } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { formatDuration, nameOf } from "../../../i18n/format.ts";
import { isSameTag } from "../../../state/count/correcting.ts";
import { type Destination, listDestinations } from "../../../state/count/hospitals.ts";
import type { Arrival } from "../../../state/count/model.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { CapacityForm } from "../../hospitals/CapacityForm.tsx";
import { Hospital } from "../../hospitals/Hospital.tsx";
import { findCaveat } from "../../hospitals/Room.tsx";
import { hospital } from "../../hospitals/texts.ts";
import { returnToPad } from "../back.ts";
import { correction } from "../entries/texts.ts";
import { Pad } from "../pad/Pad.tsx";
import { useKeptDraft } from "../pad/useKeptDraft.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import { ArrivalLink, ArrivalPad, TagHint } from "./ArrivalPad.tsx";
import { arriving, findProblem, isHere, listArrived, listComing } from "./arrivals.ts";

export function Arrivals({ desk, page, id }: { desk: Desk; page?: string; id?: string }) {
  if (page === "tally") return <Tally desk={desk} />;
  const entry = id && [...desk.known.arrivals.values()].flat().find((each) => each.id === id);
  if (entry && isHere(desk, entry)) return <Correction desk={desk} entry={entry} />;
  return <ArrivalPad desk={desk} />;
}

function Tally({ desk }: { desk: Desk }) {
  const { session, station, known, events, whole } = desk;
  const { plan, situation } = session;
  const now = readNow(session.account);
  const to = listDestinations(plan, known, events, now).find(({ id }) => id === station.post);
  const [arrived, coming] = [listArrived(desk), listComing(desk)];
  const caveat = whole && findCaveat(session, whole);
  return (
    <>
      <h1>{hospital.atHospital}</h1>
      {caveat && <p class="notice">{caveat}</p>}
      <h2>{whole ? hospital.coming(coming.length) : nameOf(plan.destinations, station.post)}</h2>
      {whole && (
        <p class="count-group">
          {coming.map(([tag, { colour, time }]) => (
            <span key={tag}>
              <b>{tag}</b> {colour && <Triage colour={colour} />} {formatDuration(now - time)}
            </span>
          ))}
        </p>
      )}
      {to && <Standing desk={desk} to={to} incident={situation?.incident?.id} />}
      <h2>{(whole ? hospital.here : hospital.ownHere)(arrived.length)}</h2>
      <div class="count-rows">
        {arrived.map((arrival) => (
          <ArrivalLink key={arrival.id} desk={desk} arrival={arrival} />
        ))}
      </div>
      <div class="thumb row count-foot">
        <a class="button primary" href={href("count")}>
          {common.back}
        </a>
      </div>
    </>
  );
}

/** A counter who has heard nothing of the incident has no load to show, but may state a capacity. */
function Standing({ desk, ...props }: { desk: Desk; to: Destination; incident?: string }) {
  const { session, whole } = desk;
  if (whole) return <Hospital {...props} session={session} plan={session.plan} editable />;
  const name = nameOf(session.plan.destinations, props.to.id);
  return may(session, "counter") ? <CapacityForm {...props} session={session} name={name} /> : null;
}

function Correction({ desk, entry }: { desk: Desk; entry: Arrival }) {
  const tap = useTap();
  const draft = useKeptDraft(desk, "entry", entry.id, { tag: entry.data.tag, offered: true });
  const tag = draft.state.value.tag.trim();
  const replace = async (...added: Action[]) => {
    if (await record(desk.session, ...added, retracting(entry))) returnToPad();
  };
  const save = tap(() => {
    const warning = findProblem(tag);
    return warning ? draft.change({ warning }) : replace(arriving(desk, tag, entry));
  });
  const top = (
    <div class="count-line count-title">
      <div>
        <h1>
          {count.correct} {entry.data.tag}
        </h1>
      </div>
      <button type="button" onClick={tap(() => replace())}>
        {correction.remove}
      </button>
    </div>
  );
  return (
    <Pad {...{ desk, draft, top }} direction="in" hint={<TagHint desk={desk} draft={draft} />}>
      <div class="row count-save">
        <a class="button" href={href("count")}>
          {common.back}
        </a>
        <button
          type="button"
          class="primary"
          disabled={isSameTag({ tag }, entry.data)}
          onClick={save}
        >
          {common.save}
        </button>
      </div>
    </Pad>
  );
}
