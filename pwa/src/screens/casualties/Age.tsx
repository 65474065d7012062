import type { Remote } from "../../app/remote.ts";
import { readNow, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { isByUser, MINUTE } from "../../state/events.ts";
import { ownParts, texts } from "./texts.ts";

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

/** Says that a part of the screen comes from the phone's log, and how old that is. */
export function OwnNote(props: {
  session: Session;
  about: keyof typeof ownParts;
  /** What it has by hand-over. */
  carried?: string;
}) {
  const { account, plan, log } = props.session;
  const unsent = log.unsent.filter(isByUser).length;
  return (
    <p class="notice warning board-age">
      {ownParts[props.about]} {texts.ownSince(formatTime(plan, account.lastSync))}
      {unsent > 0 && ` ${texts.ownUnsent(unsent)}`}
      {props.carried && <b> {props.carried}.</b>}
    </p>
  );
}
