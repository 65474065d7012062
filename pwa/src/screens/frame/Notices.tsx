/** What the user must know before trusting the screen. */

import { saveSetting } from "../../app/actions.ts";
import { readSetting } from "../../app/mirror.ts";
import { offlineState } from "../../app/offline.ts";
import { href } from "../../app/router.ts";
import { isInRealIncident, may, readNow, type Session, sessions } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { DAY, isByUser } from "../../state/events.ts";
import { listLost, listOngoing, STALE } from "../../state/situation.ts";
import type { Span } from "../../state/timeline.ts";
import { TOLERANCE } from "../../store/record.ts";
import type { ScreenName } from "../screen.ts";
import { frame } from "./texts.ts";

type Notice = [text: string, label?: string, screen?: ScreenName];

/** Those that bear on every screen. */
function listUrgent(session: Session): (Notice | false)[] {
  const { account, situation, plan, log } = session;
  const lost = account.recheck ? 0 : listLost(log, situation).length;
  const overruled = may(session, "command") && situation?.incident?.overruled;
  const other = sessions.value.find(
    (entry) => entry.plan.id !== plan.id && isInRealIncident(entry),
  );
  return [
    !!other && [frame.elsewhere(say(other.plan.name)), frame.switchPlan, "more"],
    !!account.denied && [frame.denied, frame.enrolAgain, "join"],
    lost > 0 && [frame.lost(lost), frame.giveBack, "rescue"],
    !!overruled && [common.overruled(formatTime(plan, overruled)), frame.settle, "command"],
    !!plan.superseded_by && situation?.exercise === false && [common.superseded],
  ];
}

function listOthers(session: Session): (Notice | false)[] {
  const { account, situation, plan, log } = session;
  const now = readNow(account);
  const skew = now - Date.now();
  const open = listOngoing(log, now).filter((span) => span.exercise === situation?.exercise);
  const held = log
    .listHeld()
    .filter((e) => e.own && isByUser(e) && e.status === "sent" && e.time > now - DAY);
  const stale = !!situation?.incident && now > Math.max(account.lastSync, situation.since) + STALE;
  const offline = offlineState.value;
  return [
    stale && [frame.stale(formatTime(plan, account.lastSync)), frame.newCallOut, "level"],
    open.length > 1 && !findNewer(session) && [frame.several, frame.choose, "level"],
    session.substitute && [frame.substitute],
    held.length > 0 && [frame.held(held.length)],
    Math.abs(skew) > TOLERANCE && [frame.clock(formatDuration(skew))],
    offline !== "ready" && offline !== "installing" && [frame.notOffline, frame.why, "more"],
  ];
}

export function Notices({ session, screen }: { session: Session; screen: ScreenName }) {
  const notices = [...listUrgent(session), ...(screen === "list" ? listOthers(session) : [])];
  const shown = notices
    .filter((notice): notice is Notice => !!notice && notice[2] !== screen)
    .map(([text, label, target]) => (
      <div class="notice warning" role="status" key={text}>
        <p>{text}</p>
        {target && (
          <a class="button" href={href(target)}>
            {label}
          </a>
        )}
      </div>
    ));
  return [<Question key="" session={session} />, ...shown];
}

/** A call-out that began after the one on screen, and that the user has not been asked about. */
function findNewer({ log, situation, account }: Session): Span | undefined {
  const [newest] = listOngoing(log, readNow(account));
  const shown = situation?.incident;
  const passed = newest?.id === shown?.id || newest?.id === readSetting(`declined ${account.plan}`);
  return shown && shown.closed === undefined && !passed ? newest : undefined;
}

function Question({ session }: { session: Session }) {
  const { plan, situation } = session;
  const newer = findNewer(session);
  if (!newer) return null;
  const answer = (id?: string) => async () => {
    await saveSetting(`incident ${plan.id}`, id);
    await saveSetting(`declined ${plan.id}`, newer.id);
  };
  return (
    <div class="notice warning" role="alert">
      <p>{frame.another(formatTime(plan, newer.opened))}</p>
      <div class="row">
        <button type="button" onClick={answer(situation?.incident?.id)}>
          {frame.stay}
        </button>
        <button type="button" onClick={answer(newer.id)}>
          {frame.change}
        </button>
      </div>
    </div>
  );
}
