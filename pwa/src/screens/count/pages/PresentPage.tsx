/** Reassessing someone who is here, and giving a tag to someone who was counted without one. */

import { useState } from "preact/hooks";
import { record, retracting } from "../../../app/actions.ts";
import { go, href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import { describeTagging } from "../../../state/count/counting.ts";
import type { Count } from "../../../state/count/model.ts";
import type { Colour } from "../../../state/count/tags.ts";
import { useTap } from "../../../ui/useTap.ts";
import { describeMove, Who } from "../Entry.tsx";
import { Colours } from "../pad/Colours.tsx";
import { Toggle } from "../pad/Keys.tsx";
import { Pad, type Reading } from "../pad/Pad.tsx";
import { counting, type Desk, mayUndo } from "../station.ts";
import { count } from "../texts.ts";
import { Page } from "./Page.tsx";

export function PresentPage({ desk, chosen }: { desk: Desk; chosen?: string }) {
  const { session, station, known, whole } = desk;
  const present = known
    .listPresent(station.post)
    .filter((entry) => entry.data.tag || mayUndo(session, entry));
  const person = present.find((entry) => entry.id === chosen);
  if (person?.data.tag) return <Reassess key={person.id} desk={desk} tag={person.data.tag} />;
  if (person) return <GiveTag desk={desk} person={person} />;
  return (
    <Page desk={desk} title={count.present}>
      <p>{present.length > 0 ? count.choosePerson : count.nobodyKnown}</p>
      <div class="count-people">
        {present.map((entry) => (
          <a class="button" key={entry.id} href={href("count", "present", entry.id)}>
            <Who entry={entry} /> {formatCountTime(session.plan, entry)}
          </a>
        ))}
      </div>
      {!whole && <p class="muted">{count.othersUntagged}</p>}
    </Page>
  );
}

function Reassess({ desk: { session, station, known }, tag }: { desk: Desk; tag: string }) {
  const tap = useTap();
  const was = known.findFlags(tag).bystander;
  const [flagged, setFlagged] = useState(was);
  const save = async (colour: Colour) => {
    const bystander = flagged || was ? flagged : undefined;
    const data = { tag, colour, post: station.post, direction: "in", bystander } as const;
    if (await record(session, counting(data))) go("count");
  };
  return (
    <>
      <h1>{tag}</h1>
      <ol class="stack">
        {known.findTrail(tag).map((entry) => (
          <li key={entry.id}>
            <Who entry={known.recolour(entry)} /> {describeMove(session.plan, entry)}
          </li>
        ))}
      </ol>
      <div class="thumb stack count-foot">
        <div class="choices">
          <Back />
          <Toggle label={count.bystander} on={flagged} onChange={setFlagged} />
        </div>
        <p>{count.newColour}</p>
        <Colours onPick={(colour) => tap(() => save(colour))()} />
      </div>
    </>
  );
}

function GiveTag({ desk, person }: { desk: Desk; person: Count }) {
  // In one write, so that the person is never in the log twice, or not at all.
  const save = async (reading: Reading) => {
    const tagged = counting(describeTagging(person, reading));
    const saved = await record(desk.session, retracting(person), tagged);
    if (saved) go("count");
    return saved;
  };
  return (
    <div class="count-desk">
      <div class="count-line">
        <div>
          <h1>{count.giveTag}</h1>
          <Who entry={person} />
          <span class="muted">{describeMove(desk.session.plan, person)}</span>
        </div>
        <Back />
      </div>
      <Pad desk={desk} replacing={person} onCount={save} />
    </div>
  );
}

function Back() {
  return (
    <a class="button" href={href("count", "present")}>
      {common.back}
    </a>
  );
}
