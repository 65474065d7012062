/** Counting out from the list of those who are known to be here, one or a busful at a time. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { record } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { go, href } from "../../../app/router.ts";
import { describeLeaving } from "../../../state/count/counting.ts";
import type { Count } from "../../../state/count/model.ts";
import { COLOURS, normaliseTag } from "../../../state/count/tags.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { returnToPad } from "../back.ts";
import { nameWho, Who } from "../Entry.tsx";
import { describeWait } from "../Here.tsx";
import { Draft } from "../pad/draft.ts";
import { useWedge } from "../scan/useWedge.ts";
import { counting, type Desk, nameStint, type Trip } from "../station.ts";
import { count } from "../texts.ts";
import { TripForm } from "./TripForm.tsx";

/** Stays the same when another phone reassesses the person. */
function identify({ id, data }: Count): string {
  return normaliseTag(data.tag ?? "") || id;
}

export function Leaving(props: { desk: Desk; top: ComponentChildren; asking: boolean }) {
  const { desk } = props;
  const { session, station, known } = desk;
  const [picked, change, clear] = useDraft<Record<string, boolean>>(`out ${nameStint(desk)}`, {});
  const present = known.listPresent(station.post);
  // Someone whom another phone has counted out meanwhile drops out of the group.
  const group = present.filter((entry) => picked[identify(entry)]);
  const pick = (entries: Count[], on: boolean) =>
    change(Object.fromEntries(entries.map((entry) => [identify(entry), on])));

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
    if (!(await record(session, ...actions))) return false;
    clear();
    returnToPad();
    return true;
  };

  if (props.asking && group.length > 0) {
    const label = count.countOut(group.length);
    return (
      <TripForm desk={desk} name="group" group={group} label={label} onDone={countOut}>
        <p class="count-group">
          {group.map((entry) => (
            <Who key={entry.id} entry={entry} />
          ))}
        </p>
      </TripForm>
    );
  }
  return (
    <div class="count-desk count-leaving" data-direction="out">
      <div class="count-top">{props.top}</div>
      <div class="count-list">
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
                    label={nameWho(entry)}
                    detail={describeWait(desk, entry)}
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
        <div class="thumb row count-foot">
          {warning && (
            <p class="notice warning" role="alert">
              {warning}
            </p>
          )}
          <a class="button" href={href("count", "destination")}>
            {count.typeTag}
          </a>
          <button
            type="button"
            class="primary"
            disabled={group.length === 0}
            onClick={() => go("count", "trip")}
          >
            {count.next(group.length)}
          </button>
        </div>
      </div>
    </div>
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
