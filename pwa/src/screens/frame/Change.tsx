/** A new level or scope, or a stand-down. It stays on every screen until it is tapped. */

import "./Change.css";
import { useEffect } from "preact/hooks";
import { saveSetting } from "../../app/actions.ts";
import { outlook } from "../../app/outlook.ts";
import type { Session } from "../../app/session.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { listDuties } from "../../state/duties.ts";
import { outlastBounce } from "../../ui/bounce.ts";
import { change, frame } from "./texts.ts";

export function Change({ session: { plan } }: { session: Session }) {
  const view = outlook.value;
  const word = view?.news.kind === "news" && view.news.word;
  useEffect(() => {
    if (word && navigator.userActivation?.hasBeenActive !== false) {
      navigator.vibrate?.([600, 200, 600, 200, 600]);
    }
  }, [JSON.stringify(word)]);
  if (!word) return null;
  const { level, scope } = view.situation.details;
  const time = formatTime(plan, view.news.time);
  const own = view.mine.flatMap((list) => listDuties(list, view)).filter((duty) => !duty.others);
  const stage = [nameOf(plan.levels, level), nameOf(plan.scopes, scope)].filter(Boolean);
  const duties = own.length > 0 ? change.fresh(own.filter((d) => d.fresh).length) : change.none;
  const takeIn = () => outlastBounce().then(() => saveSetting(view.key, word));
  return (
    <div role="alert">
      <button type="button" class="change" onClick={takeIn}>
        <span>
          <b>{word.over ? frame.stoodDown(time) : `${stage.join(" · ")} ${time}`}</b>
          {!word.over && duties}
        </span>
        <span>{change.seen}</span>
      </button>
    </div>
  );
}
