import type { Remote } from "../../app/remote.ts";
import { readNow, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import { texts } from "./texts.ts";

/** When an answer was fetched; a warning once it is old, or cannot be renewed. */
export function Age({ session, remote }: { session: Session; remote: Remote<unknown> }) {
  const { time, error } = remote;
  const age = time ? readNow(session.account) - time : 0;
  const parts = [
    !!error && describeError(error),
    time ? texts.asOf(formatTime(session.plan, time)) : !error && texts.fetching,
    age > MINUTE && `(${texts.old(formatDuration(age))})`,
  ];
  const doubtful = error || age > MINUTE;
  return <p class={doubtful ? "notice warning" : "muted"}>{parts.filter(Boolean).join(" ")}</p>;
}
