import { useEffect, useState } from "preact/hooks";
import { readNow, type Session } from "../../app/session.ts";
import { reached } from "../../app/syncing.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import { board } from "./texts.ts";

/** Twice the interval between fetches: a link that hangs gives no error for a while. */
const STALE_AFTER = 30_000;

interface Props {
  session: Session;
  time: number;
  error: unknown;
  /** Say nothing while it is fresh. */
  quiet?: boolean;
}

export function useTick(milliseconds: number): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setCount((old) => old + 1), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
  return count;
}

export function Age({ session: { account, plan }, time, error, quiet }: Props) {
  useTick(1000);
  const age = Math.max(0, readNow(account) - time);
  const stale = !!error || age > STALE_AFTER || reached.value[account.plan] === false;
  const length = age < MINUTE ? board.seconds(Math.floor(age / 1000)) : formatDuration(age);
  if (quiet && !stale) return null;
  return (
    <p class={stale ? "board-age notice alarm" : "board-age muted"}>
      {stale ? board.stale(formatTime(plan, time), length) : board.fresh(length)}
    </p>
  );
}
