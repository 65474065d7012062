import { useEffect, useState } from "preact/hooks";
import { readNow, type Session } from "../../app/session.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import { OwnNote } from "../casualties/Age.tsx";
import { isStale } from "../casualties/sources.ts";
import { describeCarried } from "../handover/notes.ts";
import { board } from "./texts.ts";
import type { View } from "./useBoard.ts";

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

export function Age({ session, time, error, quiet }: Props) {
  const { account, plan } = session;
  useTick(1000);
  const age = Math.max(0, readNow(account) - time);
  const stale = isStale(session, { time, error });
  const length = age < MINUTE ? board.seconds(Math.floor(age / 1000)) : formatDuration(age);
  if (quiet && !stale) return null;
  return (
    <p class={stale ? "board-age notice alarm" : "board-age muted"}>
      {stale ? board.stale(formatTime(plan, time), length) : board.fresh(length)}
    </p>
  );
}

/** Where the board's figures come from, and how old they are. */
export function BoardAge({ view, error, quiet }: { view: View; error: unknown; quiet?: boolean }) {
  const { session, time, own } = view;
  if (!own) return <Age {...{ session, time, error, quiet }} />;
  const carried = describeCarried(session, "counts", view.board.incident.id);
  if (own === "waiting" && !carried) return null;
  return <OwnNote session={session} about="board" carried={carried} />;
}
