import "./ChecklistView.css";
import { useEffect, useRef } from "preact/hooks";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { say } from "../../i18n/language.ts";
import { findMove, readCalled } from "../../state/callout.ts";
import { countMarks, keepCurrent, readMarks } from "../../state/checklists.ts";
import {
  type Block,
  byId,
  type Checklist,
  listBlocks,
  listItems,
  listTalkGroups,
  putOwnFirst,
} from "../../state/plan.ts";
import type { Situation } from "../../state/situation.ts";
import { Spells } from "../../state/spells.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import { Explained } from "../../ui/Explained.tsx";
import { TalkGroups } from "../../ui/TalkGroups.tsx";
import { ItemRow } from "./ItemRow.tsx";
import { list } from "./texts.ts";

interface Props {
  session: Session;
  situation: Situation;
  checklist: Checklist;
  /** The ids of the phone's unit, and of what it has taken up. */
  own: string[];
}

export function ChecklistView({ session, situation, checklist, own }: Props) {
  const { plan, device } = session;
  const { stage, events } = situation;
  const isUnit = checklist.kind === "unit";
  const blocks = listBlocks(checklist, stage);
  const spells = new Spells(events, situation.details);
  const all = readMarks(events, checklist, device.team);
  const marks = keepCurrent(checklist, all, spells);
  const { done, skipped, total } = countMarks(checklist, stage, marks);
  const arrange = (block: Block) => putOwnFirst(listItems(checklist, [block]), isUnit ? [] : own);
  const next = blocks.flatMap(arrange).find((item) => !marks.has(item.id));
  const groups = listTalkGroups(plan, checklist, stage);
  const moved = findMove(events, checklist.id);
  const atSea = byId(plan.levels, situation.details.level)?.at_sea;
  const place = moved ? `${moved} (${list.moved})` : say(atSea ? checklist.sea : checklist.land);
  const uncalled =
    isUnit && !checklist.runs_plan && !readCalled(plan, stage, events).has(checklist.id);

  // Open on the next item. Later ticks do not scroll: a list must not move under a finger.
  const root = useRef<HTMLElement>(null);
  useEffect(() => {
    if (done + skipped === 0) return;
    root.current?.querySelector("[data-next=true]")?.scrollIntoView({ block: "nearest" });
  }, [stage]);

  return (
    <section class="checklist" ref={root}>
      <h1>{[say(checklist.name), isUnit && device.team].filter(Boolean).join(" · ")}</h1>
      <p class="checklist-facts">
        <TalkGroups groups={groups} />
        {total > 0 && (
          <span class="checklist-progress">
            {list.progress(done, total)}
            {skipped > 0 && `, ${list.skippedCount(skipped)}`}
          </span>
        )}
      </p>
      {place && (
        <p>
          {listWords.place}: <b>{place}</b>
        </p>
      )}
      <Doubts doubts={[checklist, ...groups].flatMap(({ doubts }) => doubts ?? [])} />
      {total === 0 && <p class="notice">{isUnit ? listWords.noDuties : listWords.noTasks}</p>}
      {uncalled && plan.callouts.length > 0 && <p class="muted">{list.notCalled}</p>}
      {blocks.map((block) => (
        <div class="checklist-block" key={checklist.blocks.indexOf(block)}>
          {block.heading && <h2>{say(block.heading)}</h2>}
          {block.note && (
            <p>
              <Explained plan={plan} text={say(block.note)} />
            </p>
          )}
          <ul>
            {arrange(block).map((item) => (
              <ItemRow
                key={item.id}
                session={session}
                checklist={checklist.id}
                item={item}
                marks={marks.get(item.id) ?? []}
                all={all.get(item.id) ?? []}
                spells={spells}
                isNext={item === next}
              />
            ))}
          </ul>
          <Doubts doubts={block.doubts} />
        </div>
      ))}
    </section>
  );
}
