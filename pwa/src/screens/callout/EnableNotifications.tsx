import "./EnableNotifications.css";
import { saveSetting } from "../../app/actions.ts";
import { readSetting } from "../../app/mirror.ts";
import { readPushState, turnOn } from "../../app/pushStatus.ts";
import { href } from "../../app/router.ts";
import { readNow, type Session } from "../../app/session.ts";
import { DAY } from "../../state/events.ts";
import { outlastBounce } from "../../ui/bounce.ts";
import { useTap } from "../../ui/useTap.ts";
import { notifications } from "./notificationTexts.ts";

const PUT_OFF = "push put off";

/** A short prompt, shown only while call-outs do not reach this phone. "Not now" lasts a week. */
export function EnableNotifications({ session: { account } }: { session: Session }) {
  const tap = useTap();
  const state = readPushState(account.plan);
  const now = readNow(account);
  if (["on", "working", "unconfirmed"].includes(state)) return null;
  if (now < (readSetting<number>(PUT_OFF) ?? 0) + 7 * DAY) return null;
  return (
    <div class="row answer-line notifications-offer no-print">
      {state === "off" ? (
        <button type="button" onClick={tap(turnOn)}>
          {notifications.turnOn}
          <span>{notifications.offer}</span>
        </button>
      ) : (
        <a class="button" href={href("notifications")}>
          {notifications.notOn}
        </a>
      )}
      <button
        type="button"
        onClick={tap(() => outlastBounce().then(() => saveSetting(PUT_OFF, now)))}
      >
        {notifications.notNow}
      </button>
    </div>
  );
}
