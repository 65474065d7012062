import { Fragment } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useDraft } from "../../app/drafts.ts";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { say } from "../../i18n/language.ts";
import { findMove, readCalled } from "../../state/callout.ts";
import type { Duty, Outlook } from "../../state/duties.ts";
import { byId, type Checklist, listBlocks, listTalkGroups } from "../../state/plan.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import { Explained } from "../../ui/Explained.tsx";
import { ItemRow } from "./ItemRow.tsx";
import type { Listed } from "./ListBar.tsx";
import { list } from "./texts.ts";

/** Where the list's work is done, and the talk groups that apply only on a condition. */
export function listFacts({ plan, situation }: Session, checklist?: Checklist): string[][] {
  if (!checklist || !situation) return [];
  const atSea = byId(plan.levels, situation.details.level)?.at_sea;
  const moved = findMove(situation.events, checklist.id);
  return [
    [listWords.place, moved ? "" : say(atSea ? checklist.sea : checklist.land)],
    ...listTalkGroups(plan, checklist, situation.stage).map(({ use, condition }) => [
      listWords.talkGroup,
      condition ? `${use} (${say(condition)})` : "",
    ]),
  ];
}

export function ChecklistView(props: Listed & { session: Session; outlook: Outlook }) {
  const { session, outlook, checklist, duties } = props;
  const { plan } = session;
  const { stage, events, incident } = outlook.situation;
  const isUnit = checklist.kind === "unit";
  const over = incident?.closed !== undefined;
  const [notes, setNotes] = useDraft<Record<string, string | undefined>>(
    `notes ${plan.id} ${checklist.id} ${incident?.id ?? outlook.situation.since}`,
    {},
  );
  const next = !over && duties.find(({ marks, others }) => marks.length === 0 && !others);
  const blocks = listBlocks(checklist, stage);
  const uncalled =
    isUnit && !checklist.runs_plan && !readCalled(plan, stage, events).has(checklist.id);
  const sources = [checklist, ...blocks, ...listTalkGroups(plan, checklist, stage)];
  const select = (test: (duty: Duty) => boolean) => duties.filter(test);
  const parts = [false, true]
    .flatMap((others) =>
      blocks.map((block) => {
        const rows = select((duty) => duty.block === block && duty.others === others);
        return { ...block, rows, shown: rows.length > 0 || (!others && block.items.length === 0) };
      }),
    )
    .filter(({ shown }) => shown);
  const firstOthers = parts.findIndex(({ rows }) => rows[0]?.others);

  // Open on the next item. Later ticks do not scroll: a list must not move under a finger.
  const root = useRef<HTMLElement>(null);
  useEffect(() => {
    root.current?.querySelector("[data-next=true]")?.scrollIntoView({ block: "nearest" });
  }, [stage]);

  return (
    <section class="checklist" ref={root}>
      {duties.length === 0 && (
        <p class="notice">{isUnit ? listWords.noDuties : listWords.noTasks}</p>
      )}
      {uncalled && plan.callouts.length > 0 && <p class="muted">{list.notCalled}</p>}
      {parts.map(({ heading, note, rows }, index) => (
        <Fragment key={index}>
          {index === firstOthers && <h2>{list.others}</h2>}
          {heading && <h2>{say(heading)}</h2>}
          {note && !over && (
            <p>
              <Explained plan={plan} text={say(note)} />
            </p>
          )}
          {rows[0] && (
            <ul>
              {rows.map((duty) => (
                <ItemRow
                  key={duty.item.id}
                  session={session}
                  checklist={checklist.id}
                  duty={duty}
                  steps={select(({ item }) => item.parent === duty.item.id)}
                  spells={outlook.spells}
                  isNext={duty === next}
                  note={notes[duty.item.id]}
                  setNote={(text) => setNotes({ [duty.item.id]: text })}
                />
              ))}
            </ul>
          )}
        </Fragment>
      ))}
      <Doubts doubts={sources.flatMap(({ doubts }) => doubts ?? [])} />
    </section>
  );
}
