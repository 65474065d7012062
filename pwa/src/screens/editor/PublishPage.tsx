/** Publishing, approval where the plan asks for it, and the unit's check against the plan. */

import { useState } from "preact/hooks";
import { may } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { byId, stageKey } from "../../state/plan.ts";
import { Source } from "../../ui/Source.tsx";
import { type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Actions } from "./Actions.tsx";
import type { Signed, Version } from "./api.ts";
import { Changes } from "./Changes.tsx";
import { PaperList } from "./printout/PaperList.tsx";
import { editor } from "./texts.ts";
import type { Desk } from "./useDesk.ts";

interface Props {
  desk: Desk;
  stage: Stage;
  onStage(stage: Stage): void;
}

/** The version that was on screen is the one acted on, until its reader asks for a newer one. */
function useHeld<Held extends Version>(newest: Held, own = false) {
  const [held, setHeld] = useState(newest);
  const stale = !own && held.version !== newest.version;
  const notice = stale && (
    <button type="button" class="notice warning" onClick={() => setHeld(newest)}>
      {editor.showNewer}
    </button>
  );
  return { shown: stale ? held : newest, stale, notice, setHeld };
}

export function PublishPage({ desk, stage, onStage }: Props) {
  const { plan, state } = desk;
  const { waiting, returned } = state;
  const { shown, stale, notice, setHeld } = useHeld(state.draft);
  const tap = useTap();
  const pending = shown.changes.length > 0 && shown.version !== waiting?.version;
  const discard = async () => {
    const saved = await desk.replace(state.published, shown.version);
    if (saved) setHeld(saved.draft);
  };
  return (
    <>
      {plan.approval && <p>{say(plan.approval)}.</p>}
      {returned && (
        <div class="notice warning">
          <b>{editor.returned}</b>
          <p>{`${returned.by}, ${formatTime(plan, returned.at)}`}</p>
          <p>{returned.comment}</p>
        </div>
      )}
      {waiting && <Waiting desk={desk} waiting={waiting} stage={stage} onStage={onStage} />}
      {notice}
      {pending && (
        <section class="card">
          <h2>{editor.changes}</h2>
          <Changes plan={plan} changes={shown.changes} />
          <p class="muted">{editor.nextIncident}</p>
          <button type="button" disabled={stale} onClick={tap(discard)}>
            {editor.discard}
          </button>
        </section>
      )}
      {!pending && !waiting && !stale && (
        <p class="notice" role="status">
          {editor.allPublished} {editor.nextIncident}
        </p>
      )}
      <Check desk={desk} />
      <Actions desk={desk}>
        {pending && (
          <button
            type="button"
            class="primary"
            disabled={stale}
            onClick={tap(() => desk.send("POST", "publish", { version: shown.version }))}
          >
            {plan.approval ? editor.submit : editor.publish}
          </button>
        )}
      </Actions>
    </>
  );
}

function Waiting({ desk, waiting, stage, onStage }: Props & { waiting: Version & Signed }) {
  const { plan, session } = desk;
  const isAdmin = may(session, "admin");
  const { shown, stale, notice } = useHeld(waiting, !isAdmin);
  const [comment, setComment] = useState("");
  const tap = useTap();
  const decide = (decision: string) => ({
    disabled: stale,
    onClick: tap(() =>
      desk.send("POST", "decision", { version: shown.version, decision, comment }),
    ),
  });
  return (
    <section class="card">
      <h2>{editor.waiting}</h2>
      <p class="muted">{`${shown.by}, ${formatTime(plan, shown.at)}`}</p>
      <Changes plan={plan} changes={shown.changes} />
      <details>
        <summary>{editor.preview}</summary>
        <div class="stack">
          <StageChoices plan={plan} value={stage} onChange={onStage} />
          <PaperList checklist={shown.preview} stage={stageKey(stage.level ?? "", stage.scope)} />
        </div>
      </details>
      {notice}
      {isAdmin ? (
        <>
          <label>
            {editor.comment}
            <textarea
              rows={2}
              maxLength={1000}
              value={comment}
              onInput={(event) => setComment(event.currentTarget.value)}
            />
          </label>
          <div class="row">
            <button type="button" {...decide("return")}>
              {editor.sendBack}
            </button>
            <button type="button" class="primary" {...decide("approve")}>
              {editor.approve}
            </button>
          </div>
        </>
      ) : (
        <button type="button" {...decide("withdraw")}>
          {editor.withdraw}
        </button>
      )}
    </section>
  );
}

function Check({ desk }: { desk: Desk }) {
  const { plan, state } = desk;
  const { checked, duties } = state;
  const tap = useTap();
  const stands = checked && !checked.lapsed ? checked : undefined;
  const checklist = byId(plan.checklists, state.unit);
  const send = (checked: boolean) => tap(() => desk.send("PUT", "check", { duties, checked }));
  return (
    <section class="card">
      <h2>{editor.checkTitle}</h2>
      <Source plan={plan} checklist={checklist && { ...checklist, checked: stands }} />
      {checked?.lapsed && <p class="notice warning">{editor.lapsed}</p>}
      {!stands && <p>{editor.checkHelp}</p>}
      <div class="row">
        {stands && (
          <button type="button" onClick={send(false)}>
            {common.undo}
          </button>
        )}
        <button type="button" onClick={send(true)}>
          {stands ? editor.checkAgain : editor.check}
        </button>
      </div>
    </section>
  );
}
