/** What the user must know before trusting the screen. */

import { offlineState } from "../../app/offline.ts";
import { href } from "../../app/router.ts";
import { isInRealIncident, readNow, type Session, sessions } from "../../app/session.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { frame } from "../../i18n/frame.ts";
import { say } from "../../i18n/language.ts";
import { DAY } from "../../state/events.ts";
import { listOpen, STALE } from "../../state/situation.ts";
import { isByUser, TOLERANCE } from "../../store/record.ts";
import type { ScreenName } from "../index.ts";

type Notice = [text: string, label?: string, screen?: ScreenName];

/** Those that bear on every screen. */
function listUrgent({ account, situation, plan }: Session): (Notice | false)[] {
  const other = sessions.value.find(
    (entry) => entry.plan.id !== plan.id && isInRealIncident(entry),
  );
  return [
    !!other && [frame.elsewhere(say(other.plan.name)), frame.switchPlan, "more"],
    !!account.denied && [frame.denied, frame.enrolAgain, "join"],
    !!plan.superseded_by && situation?.exercise === false && [frame.superseded],
  ];
}

function listOthers(session: Session): (Notice | false)[] {
  const { account, situation, plan, log } = session;
  const now = readNow(account);
  const skew = now - Date.now();
  const open = listOpen(log).filter((span) => span.exercise === situation?.exercise);
  const held = log
    .listHeld()
    .filter((e) => e.own && isByUser(e) && e.status === "sent" && e.time > now - DAY);
  const stale = !!situation?.incident && now > Math.max(account.lastSync, situation.since) + STALE;
  const offline = offlineState.value;
  return [
    stale && [frame.stale(formatTime(plan, account.lastSync)), frame.newCallOut, "level"],
    open.length > 1 && [frame.several, frame.choose, "level"],
    session.substitute && [frame.substitute],
    held.length > 0 && [frame.held(held.length)],
    Math.abs(skew) > TOLERANCE && [frame.clock(formatDuration(skew))],
    offline !== "ready" && offline !== "installing" && [frame.notOffline, frame.why, "more"],
  ];
}

export function Notices({ session, screen }: { session: Session; screen: ScreenName }) {
  const notices = [...listUrgent(session), ...(screen === "list" ? listOthers(session) : [])];
  return notices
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
}
