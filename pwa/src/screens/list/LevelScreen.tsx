/** Pick the level by hand, or choose among open incidents. */

import { useState } from "preact/hooks";
import { saveSetting } from "../../app/actions.ts";
import { go } from "../../app/router.ts";
import { readNow, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { findBasis, listOngoing, type Pick, STALE } from "../../state/situation.ts";
import { Choices } from "../../ui/Choices.tsx";
import { isComplete, type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { list } from "./texts.ts";

export function LevelScreen({ session }: { session: Session }) {
  const { account, situation } = session;
  const drop = () => saveSetting(`pick ${account.plan}`, undefined).then(() => go("list"));
  return (
    <>
      <h1>{screenNames.level}</h1>
      <OpenIncidents session={session} />
      {situation?.picked && (
        <button type="button" onClick={drop}>
          {list.dropPick}
        </button>
      )}
      <p class="muted">{list.pickHelp}</p>
      <LevelPicker session={session} onPicked={() => go("list")} />
    </>
  );
}

export function LevelPicker({ session, onPicked }: { session: Session; onPicked?: () => void }) {
  const { plan, account, situation } = session;
  const now = readNow(account);
  const fresh = now < Math.max(account.lastSync, situation?.since ?? 0) + STALE;
  const going =
    situation?.incident && (!fresh || situation.incident.closed) ? undefined : situation;
  const [stage, setStage] = useState<Stage>(going?.details ?? {});
  // Never preset when starting: taking a real incident for an exercise is too costly.
  const [exercise, setExercise] = useState(going?.exercise);
  const outranked = exercise === true && going?.incident?.exercise === false;

  async function pick() {
    if (!isComplete(plan, stage) || exercise === undefined) return;
    const same = going?.exercise === exercise ? going : undefined;
    const within = same?.incident && {
      incident: same.incident.id,
      basis: findBasis(same.incident),
    };
    const since = same?.since ?? readNow(account);
    const picked: Pick = {
      level: stage.level,
      scope: stage.scope ?? null,
      exercise,
      since,
      ...within,
    };
    await saveSetting(`pick ${account.plan}`, picked);
    onPicked?.();
  }

  return (
    <>
      <StageChoices plan={plan} value={stage} onChange={setStage} />
      <Choices
        label={list.kind}
        options={[
          [false, common.real],
          [true, common.exercise],
        ]}
        value={exercise}
        onChange={setExercise}
      />
      {outranked && <p class="notice warning">{list.realFirst}</p>}
      <button
        type="button"
        class="primary"
        disabled={!isComplete(plan, stage) || exercise === undefined || outranked}
        onClick={pick}
      >
        {list.start}
      </button>
    </>
  );
}

function OpenIncidents({ session: { log, plan, account, situation } }: { session: Session }) {
  const open = listOngoing(log, readNow(account));
  const rivals = open.filter((span) => span.exercise === open[0]?.exercise);
  if (rivals.length < 2) return null;
  const options = rivals.map((span): [string, string] => {
    const { level, location, call_sign } = log.readIncident(span).details;
    const parts = [formatTime(plan, span.opened), nameOf(plan.levels, level), call_sign, location];
    return [span.id, parts.filter(Boolean).join(" · ")];
  });
  const choose = (id: string) => saveSetting(`incident ${account.plan}`, id).then(() => go("list"));
  return (
    <Choices
      label={list.openIncidents}
      options={options}
      value={situation?.incident?.id}
      onChange={choose}
    />
  );
}
