/** What the user must know before trusting the screen. The words are fetched when one applies. */

import { readSetting } from "../../app/mirror.ts";
import { offlineState } from "../../app/offline.ts";
import { href } from "../../app/router.ts";
import { isInRealIncident, may, readNow, type Session, sessions } from "../../app/session.ts";
import { DAY, isByUser } from "../../state/events.ts";
import { listLost, listOngoing, STALE } from "../../state/situation.ts";
import type { Span } from "../../state/timeline.ts";
import { TOLERANCE } from "../../store/record.ts";
import type { ScreenName } from "../screen.ts";
import { lazy } from "./lazy.tsx";
import type { Causes } from "./NoticeList.tsx";
import { frame } from "./texts.ts";

const NoticeList = lazy(() => import("./NoticeList.tsx"));

/** Those that bear on every screen. */
function findUrgent(session: Session): Causes {
  const { account, situation, plan, log } = session;
  return {
    newer: findNewer(session),
    elsewhere: sessions.value.find((entry) => entry.plan.id !== plan.id && isInRealIncident(entry)),
    denied: !!account.denied,
    lost: account.recheck ? 0 : listLost(log, situation).length,
    overruled: may(session, "command") ? situation?.incident?.overruled : 0,
    superseded: !!plan.superseded_by && situation?.exercise === false,
  };
}

function findOthers(session: Session): Causes {
  const { account, situation, log } = session;
  const now = readNow(account);
  const skew = now - Date.now();
  const open = listOngoing(log, now).filter((span) => span.exercise === situation?.exercise);
  const held = log
    .listHeld()
    .filter((e) => e.own && isByUser(e) && e.status === "sent" && e.time > now - DAY);
  return {
    stale: !!situation?.incident && now > Math.max(account.lastSync, situation.since) + STALE,
    several: open.length > 1,
    substitute: session.substitute,
    held: held.length,
    skew: Math.abs(skew) > TOLERANCE ? skew : 0,
  };
}

/** A call-out that began after the one on screen, and that the user has not been asked about. */
function findNewer({ log, situation, account }: Session): Span | undefined {
  const [newest] = listOngoing(log, readNow(account));
  const shown = situation?.incident;
  const passed = newest?.id === shown?.id || newest?.id === readSetting(`declined ${account.plan}`);
  return shown && shown.closed === undefined && !passed ? newest : undefined;
}

export function Notices(props: { session: Session; screen: ScreenName; home: ScreenName }) {
  const { session, screen, home } = props;
  const first = screen === "list" || screen === home;
  const causes = { ...findUrgent(session), ...(first && findOthers(session)) };
  return (
    <>
      {Object.values(causes).some(Boolean) && <NoticeList {...props} causes={causes} />}
      {/* Not fetched like the others, since this phone has no copy to fetch it from. */}
      {first && !["ready", "installing"].includes(offlineState.value) && (
        <a class="notice warning" href={href("more")}>
          {frame.notOffline}
        </a>
      )}
    </>
  );
}
