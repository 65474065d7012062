/** Checklists on paper, from the plan that the phone holds. `#/printout/LIST` chooses the list. */

import { useState } from "preact/hooks";
import { go } from "../../../app/router.ts";
import { readNow } from "../../../app/session.ts";
import { listWords } from "../../../i18n/checklist.ts";
import { common } from "../../../i18n/common.ts";
import { formatDate, nameOf } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import { screenNames } from "../../../i18n/screens.ts";
import {
  byId,
  type Checklist,
  listBlocks,
  listTalkGroups,
  type Plan,
  stageKey,
} from "../../../state/plan.ts";
import { Choices } from "../../../ui/Choices.tsx";
import { Source } from "../../../ui/Source.tsx";
import { TalkGroups } from "../../../ui/TalkGroups.tsx";
import { notices } from "../../frame/noticeTexts.ts";
import type { ScreenProps } from "../../screen.ts";
import { findCurrentPlan } from "../api.ts";
import { PaperList } from "./PaperList.tsx";
import { kindNames, printout } from "./texts.ts";

const KINDS = ["unit", "role", "area"] as const;

interface Sheet {
  level: string;
  scopes: string[];
}

/** One for each level, or several where its scopes have different lists or talk groups. */
function listSheets(plan: Plan, checklist: Checklist, levels: string[]): Sheet[] {
  const sheets = new Map<string, Sheet>();
  for (const level of levels) {
    for (const scope of plan.scopes.length > 0 ? plan.scopes : [undefined]) {
      const stage = stageKey(level, scope?.id);
      const parts = [...listBlocks(checklist, stage), ...listTalkGroups(plan, checklist, stage)];
      const key = JSON.stringify([level, parts.map((part) => ({ ...part, when: [] }))]);
      const sheet = sheets.get(key) ?? { level, scopes: [] };
      if (scope) sheet.scopes.push(scope.id);
      sheets.set(key, sheet);
    }
  }
  return [...sheets.values()];
}

export default function PrintoutScreen({ session, args }: ScreenProps) {
  const { situation } = session;
  const active = situation?.incident?.closed === undefined ? situation : undefined;
  const current = findCurrentPlan(session);
  // During a call-out, paper must agree with the phones.
  const plan = active ? session.plan : current;
  const [level, setLevel] = useState("");
  const checklist = byId(plan.checklists, args[0] || session.device.unit) ?? plan.checklists[0];
  if (!checklist) return <h1>{screenNames.printout}</h1>;
  const sheets = listSheets(plan, checklist, level ? [level] : plan.levels.map(({ id }) => id));

  const drawHead = ({ level, scopes }: Sheet) => {
    const place = byId(plan.levels, level)?.at_sea ? checklist.sea : checklist.land;
    return (
      <>
        <p>
          {say(plan.name)} {active?.exercise && <b>· {common.exercise}</b>}
        </p>
        <h2>{`${say(checklist.name)}: ${nameOf(plan.levels, level)}`}</h2>
        {scopes.length > 0 && (
          <p>
            {common.scope}: <b>{scopes.map((id) => nameOf(plan.scopes, id)).join(", ")}</b>
          </p>
        )}
        <p>
          <TalkGroups groups={listTalkGroups(plan, checklist, stageKey(level, scopes[0]))} />
        </p>
        {place && (
          <p>
            {listWords.place}: <b>{say(place)}</b>
          </p>
        )}
        {plan.superseded_by && <b>{notices.superseded}</b>}
        <p class="printout-blanks">{printout.blanks}</p>
      </>
    );
  };
  const foot = (
    <>
      <Source plan={plan} checklist={checklist} />
      <p class="muted">{printout.printed(formatDate(plan, readNow(session.account)))}</p>
    </>
  );

  return (
    <>
      <h1>{screenNames.printout}</h1>
      <label>
        {printout.checklist}
        <select
          value={checklist.id}
          onChange={(event) => go("printout", event.currentTarget.value)}
        >
          {KINDS.map((kind) => (
            <optgroup key={kind} label={kindNames[kind]}>
              {plan.checklists
                .filter((other) => other.kind === kind)
                .map(({ id, name }) => (
                  <option key={id} value={id}>
                    {say(name)}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </label>
      <Choices
        label={common.level}
        options={[
          ["", printout.allLevels],
          ...plan.levels.map(({ id, name }) => [id, say(name)] as const),
        ]}
        value={level}
        onChange={setLevel}
      />
      {plan !== current && <p class="notice">{printout.ofIncident}</p>}
      {sheets.map((sheet) => {
        const stage = stageKey(sheet.level, sheet.scopes[0]);
        return (
          <section class="printout-sheet" key={stage}>
            <PaperList checklist={checklist} stage={stage} head={drawHead(sheet)} foot={foot} />
          </section>
        );
      })}
      <button type="button" class="primary thumb" onClick={() => print()}>
        {common.print}
      </button>
    </>
  );
}
