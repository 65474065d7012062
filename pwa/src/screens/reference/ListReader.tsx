/** Any checklist at any level, without starting anything. */

import { useState } from "preact/hooks";
import { go } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import {
  byId,
  type Checklist,
  listBlocks,
  listItems,
  listTalkGroups,
  type Plan,
  stageKey,
} from "../../state/plan.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import { Explained } from "../../ui/Explained.tsx";
import { Source } from "../../ui/Source.tsx";
import { type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { TalkGroups } from "../../ui/TalkGroups.tsx";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";
import { reference } from "./texts.ts";

export function ListReader({ session: { plan, situation }, id }: { session: Session; id: string }) {
  const [chosen, choose] = useState<Stage>(
    situation?.details ?? {
      level: plan.levels.findLast((level) => !level.at_sea)?.id,
      scope: plan.scopes.at(-1)?.id,
    },
  );
  const checklist = byId(plan.checklists, id) ?? plan.checklists[0];
  const stage = stageKey(chosen.level ?? "", chosen.scope);
  const kinds = { unit: reference.units, role: reference.roles, area: reference.areaLists };
  return (
    <>
      <h1>{reference.readOnly}</h1>
      <label>
        {reference.checklist}
        <select value={checklist?.id} onChange={(e) => go("reference", e.currentTarget.value)}>
          {Object.entries(kinds).map(([kind, label]) => (
            <optgroup key={kind} label={label}>
              {plan.checklists
                .filter((entry) => entry.kind === kind)
                .map((entry) => (
                  <option key={entry.id} value={entry.id}>
                    {say(entry.name)}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </label>
      <StageChoices plan={plan} value={chosen} onChange={choose} />
      {checklist && <Duties plan={plan} checklist={checklist} stage={stage} />}
      <Called plan={plan} stage={stage} />
      <Source plan={plan} checklist={checklist} />
    </>
  );
}

function Duties({ plan, checklist, stage }: { plan: Plan; checklist: Checklist; stage: string }) {
  const blocks = listBlocks(checklist, stage);
  const groups = listTalkGroups(plan, checklist, stage);
  const none = checklist.kind === "unit" ? listWords.noDuties : listWords.noTasks;
  return (
    <>
      <TalkGroups groups={groups} />
      <Doubts doubts={[checklist, ...groups].flatMap(({ doubts }) => doubts ?? [])} />
      {listItems(checklist, blocks).length === 0 && <p class="notice">{none}</p>}
      {blocks.map((block) => (
        <section class="reference-topic" key={checklist.blocks.indexOf(block)}>
          <ul>
            {(block.heading || block.note) && (
              <li>
                {block.heading && <h2>{say(block.heading)}</h2>}
                <i>{say(block.note)}</i>
              </li>
            )}
            {listItems(checklist, [block]).map((item) => (
              <li key={item.id} data-step={!!item.parent}>
                <WhoLabel item={item} />
                <Explained plan={plan} text={sayDuty(item)} />
                {item.if_applicable && <i class="muted"> ({listWords.ifApplicable})</i>}
                {item.own && <i class="muted"> ({listWords.ownItem})</i>}
                {item.local_note && <p class="muted">{say(item.local_note)}</p>}
                <Doubts doubts={item.doubts} />
              </li>
            ))}
          </ul>
          <Doubts doubts={block.doubts} />
        </section>
      ))}
    </>
  );
}

function Called({ plan, stage }: { plan: Plan; stage: string }) {
  const callouts = plan.callouts.filter((callout) => callout.when.includes(stage));
  if (callouts.length === 0) return null;
  const named = [...plan.checklists, ...plan.bodies];
  return (
    <details class="reference-topic">
      <summary>{reference.called}</summary>
      <ul>
        {[...new Set(callouts.flatMap((callout) => callout.called))].map((id) => (
          <li key={id}>{nameOf(named, id)}</li>
        ))}
        {callouts.map(
          ({ note }) =>
            note && (
              <li key={note.is} class="muted">
                {say(note)}
              </li>
            ),
        )}
      </ul>
      <Doubts doubts={callouts.flatMap((callout) => callout.doubts ?? [])} />
    </details>
  );
}
