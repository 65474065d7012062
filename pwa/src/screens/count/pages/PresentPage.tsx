/** Who is here and how long they have waited, and reassessing one of them. */

import { record } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import type { Colour } from "../../../state/count/tags.ts";
import { useTap } from "../../../ui/useTap.ts";
import { returnToPad } from "../back.ts";
import { Who } from "../Entry.tsx";
import { describeCover, describeWait } from "../Here.tsx";
import { Colours } from "../pad/Colours.tsx";
import { Toggle } from "../pad/Keys.tsx";
import { counting, type Desk } from "../station.ts";
import { count } from "../texts.ts";
import { Page } from "./Page.tsx";
import { Trail } from "./Trail.tsx";

export function PresentPage({ desk, chosen }: { desk: Desk; chosen?: string }) {
  const present = desk.known.listPresent(desk.station.post);
  const person = present.find((entry) => entry.id === chosen);
  if (person?.data.tag) return <Reassess desk={desk} id={person.id} tag={person.data.tag} />;
  return (
    <Page desk={desk} title={count.present}>
      <p>{present.length > 0 ? count.choosePerson : count.nobodyKnown}</p>
      <div class="count-people">
        {present.map((entry) => (
          <a
            class="button"
            key={entry.id}
            href={href("count", entry.data.tag ? "present" : "entry", entry.id)}
          >
            <Who entry={entry} /> {describeWait(desk, entry)}
          </a>
        ))}
      </div>
      <p class="muted">{describeCover(desk)}</p>
    </Page>
  );
}

function Reassess({ desk, id, tag }: { desk: Desk; id: string; tag: string }) {
  const { session, station, known } = desk;
  const tap = useTap();
  const was = known.findFlags(tag).bystander;
  const [{ flagged }, change] = useDraft(`reassess ${id}`, { flagged: was });
  const save = async (colour: Colour) => {
    const bystander = flagged || was ? flagged : undefined;
    const data = { tag, colour, post: station.post, direction: "in", bystander } as const;
    if (await record(session, counting(data))) returnToPad();
  };
  return (
    <>
      <h1>{tag}</h1>
      <Trail desk={desk} counts={known.findTrail(tag)} />
      <div class="thumb stack count-foot">
        <div class="choices">
          <a class="button" href={href("count", "present")}>
            {common.back}
          </a>
          <Toggle label={count.bystander} on={flagged} onChange={(on) => change({ flagged: on })} />
        </div>
        <p>{count.newColour}</p>
        <Colours onPick={(colour) => tap(() => save(colour))()} />
      </div>
    </>
  );
}
