/** Pick the level by hand, or choose among open incidents. */

import { saveSetting } from "../../app/actions.ts";
import { useDraft } from "../../app/drafts.ts";
import { go } from "../../app/router.ts";
import { readNow, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { DAY } from "../../state/events.ts";
import { findBasis, listOngoing, type Pick, STALE } from "../../state/situation.ts";
import { Choices } from "../../ui/Choices.tsx";
import { isComplete, type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { levelTexts as texts } from "./levelTexts.ts";

export default function LevelScreen({ session }: { session: Session }) {
  const { account, situation } = session;
  const drop = () => saveSetting(`pick ${account.plan}`, undefined).then(() => go("list"));
  return (
    <>
      <h1>{screenNames.level}</h1>
      <OpenIncidents session={session} />
      {situation?.picked && (
        <button type="button" onClick={drop}>
          {texts.dropPick}
        </button>
      )}
      <p class="muted">{texts.pickHelp}</p>
      <LevelPicker session={session} onPicked={() => go("list")} />
    </>
  );
}

/** `action` is the button's text, for a screen that is not the checklist. */
export function LevelPicker(props: { session: Session; action?: string; onPicked?: () => void }) {
  const { session, action = texts.start, onPicked } = props;
  const { plan, account, situation } = session;
  const now = readNow(account);
  const fresh = now < Math.max(account.lastSync, situation?.since ?? 0) + STALE;
  const going =
    situation?.incident && (!fresh || situation.incident.closed) ? undefined : situation;
  // The kind is never preset when starting: taking a real incident for an exercise is too costly.
  // A choice left unfinished belongs to its day and its word on the level, for the same reason.
  const occasion = [Math.floor(now / DAY), going?.since, going?.stage];
  const [{ stage, exercise }, choose, forget] = useDraft(`level ${account.plan} ${occasion}`, {
    stage: { level: going?.details.level, scope: going?.details.scope } as Stage,
    exercise: going?.exercise,
  });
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
    forget();
    onPicked?.();
  }

  return (
    <>
      <StageChoices plan={plan} value={stage} onChange={(stage) => choose({ stage })} />
      <Choices
        label={texts.kind}
        options={[
          [false, common.real],
          [true, common.exercise],
        ]}
        value={exercise}
        onChange={(exercise) => choose({ exercise })}
      />
      {outranked && <p class="notice warning">{texts.realFirst}</p>}
      <button
        type="button"
        class="primary thumb"
        disabled={!isComplete(plan, stage) || exercise === undefined || outranked}
        onClick={pick}
      >
        {action}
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
      label={texts.openIncidents}
      options={options}
      value={situation?.incident?.id}
      onChange={choose}
    />
  );
}
