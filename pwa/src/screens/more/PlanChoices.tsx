import { saveSetting } from "../../app/actions.ts";
import {
  isInRealIncident,
  type PlanChoice,
  readNow,
  type Session,
  sessions,
} from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { TOLERANCE } from "../../store/record.ts";
import { more } from "./texts.ts";

function describe({ plan, situation }: Session): string {
  const active = situation?.incident?.closed === undefined ? situation : undefined;
  const level = active && nameOf(plan.levels, active.details.level);
  return [say(plan.name), level, active?.exercise && common.exercise].filter(Boolean).join(" · ");
}

/** For a phone that belongs to several plans. */
export function PlanChoices({ session }: { session: Session }) {
  const isBarred = (other: Session) => isInRealIncident(session) && !isInRealIncident(other);
  const choose = ({ account, stored }: Session) => {
    // An entry may be dated a little ahead of the clock, and the choice must come after it.
    const last = [...session.stored, ...stored].reduce(
      (at, e) => Math.max(at, e.own ? e.time : 0),
      0,
    );
    const now = readNow(account);
    const time = Math.min(Math.max(now, last), now + TOLERANCE);
    return saveSetting("plan", { id: account.plan, time } satisfies PlanChoice);
  };
  return (
    <fieldset>
      <legend>{more.plan}</legend>
      <div class="choices">
        {sessions.value.map((other) => (
          <button
            type="button"
            key={other.account.plan}
            aria-pressed={other.account.plan === session.account.plan}
            disabled={isBarred(other)}
            onClick={() => choose(other)}
          >
            {describe(other)}
          </button>
        ))}
      </div>
      {sessions.value.some(isBarred) && <p class="muted">{more.realFirst}</p>}
    </fieldset>
  );
}
