/** Counting out from the list of those who are known to be here, one or a busful at a time. */

import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { formatCountTime } from "../../i18n/format.ts";
import { describeLeaving } from "../../state/count/counting.ts";
import type { Count } from "../../state/count/model.ts";
import { COLOURS, normaliseTag } from "../../state/count/tags.ts";
import { Triage } from "../../ui/Triage.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Who } from "./Entry.tsx";
import { Draft } from "./pad/draft.ts";
import { describeCover } from "./pages/TallyPage.tsx";
import { useWedge } from "./scan/useWedge.ts";
import { counting, type Desk, type Trip } from "./station.ts";
import { TripForm } from "./TripForm.tsx";
import { count } from "./texts.ts";

/** Stays the same when another phone reassesses the person. */
function identify({ id, data }: Count): string {
  return normaliseTag(data.tag ?? "") || id;
}

export function Leaving(props: { desk: Desk; top: ComponentChildren; onType(): void }) {
  const { desk } = props;
  const { session, station, known } = desk;
  const [picked, setPicked] = useState<string[]>([]);
  const [asking, setAsking] = useState(false);
  const present = known.listPresent(station.post);
  // Someone whom another phone has counted out meanwhile drops out of the group.
  const group = present.filter((entry) => picked.includes(identify(entry)));
  useEffect(() => {
    if (group.length === 0) setAsking(false);
  }, [group.length]);
  const pick = (entries: Count[], on: boolean) => {
    const keys = entries.map(identify);
    setPicked((before) => [...before.filter((key) => !keys.includes(key)), ...(on ? keys : [])]);
  };

  const [draft] = useState(() => new Draft(session.plan.tags));
  useWedge(draft, () => {
    const { tag } = draft.now;
    const found = present.filter((entry) => identify(entry) === normaliseTag(tag));
    pick(found, true);
    draft.clear();
    if (found.length === 0) draft.change({ warning: count.notListed(tag) });
  });
  const { warning } = draft.state.value;

  const countOut = async (trip: Trip) => {
    const actions = group.map((entry) => counting({ ...describeLeaving(known, entry), ...trip }));
    if (!(await record(session, ...actions))) return;
    setPicked([]);
    setAsking(false);
    scrollTo(0, 0);
  };

  if (asking && group.length > 0) {
    const label = count.countOut(group.length);
    return (
      <TripForm desk={desk} label={label} onDone={countOut} onBack={() => setAsking(false)}>
        <p class="count-group">
          {group.map((entry) => (
            <Who key={entry.id} entry={entry} />
          ))}
        </p>
      </TripForm>
    );
  }
  return (
    <>
      {props.top}
      <h2>{count.whoLeaves}</h2>
      {present.length === 0 && <p>{count.nobodyKnown}</p>}
      {COLOURS.map((colour) => {
        const entries = present.filter((entry) => entry.data.colour === colour);
        if (entries.length === 0) return null;
        return (
          <section class="stack" key={colour}>
            <h3>
              <Triage colour={colour} count={entries.length} />
            </h3>
            <div class="choices count-people">
              {entries.map((entry) => (
                <Person
                  key={identify(entry)}
                  label={entry.data.tag ?? count.noTag}
                  detail={formatCountTime(session.plan, entry)}
                  on={group.includes(entry)}
                  onChange={(on) => pick([entry], on)}
                />
              ))}
              {entries.length > 2 && (
                <Person
                  label={count.allOf}
                  on={entries.every((entry) => group.includes(entry))}
                  onChange={(on) => pick(entries, on)}
                />
              )}
            </div>
          </section>
        );
      })}
      <p class="muted">{describeCover(desk)}</p>
      <div class="thumb row count-foot">
        {warning && (
          <p class="notice warning" role="alert">
            {warning}
          </p>
        )}
        <button type="button" onClick={props.onType}>
          {count.typeTag}
        </button>
        <button
          type="button"
          class="primary"
          disabled={group.length === 0}
          onClick={() => setAsking(true)}
        >
          {count.next(group.length)}
        </button>
      </div>
    </>
  );
}

function Person(props: {
  label: string;
  detail?: string;
  on: boolean;
  onChange(on: boolean): void;
}) {
  const tap = useTap();
  return (
    <button type="button" aria-pressed={props.on} onClick={tap(() => props.onChange(!props.on))}>
      <b>{props.label}</b> {props.detail}
    </button>
  );
}
