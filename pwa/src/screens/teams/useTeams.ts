import { useEffect, useState } from "preact/hooks";
import { useRemote } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import type { Checklist } from "../../state/plan.ts";
import { Copies, toIso } from "../board/lists/copies.ts";
import { findHeld, findLog, type Source } from "../board/lists/fold.ts";
import type { Copy, PhoneContact } from "../board/lists/model.ts";
import { findPath } from "../board/model.ts";
import { useBoard } from "../board/useBoard.ts";

/** The board, headed by what the phone's log says of the incident if it holds it. */
export function useSource(session: Session, id: string, at?: string) {
  const { view, error, substitute } = useBoard(session, id, at);
  const held = at ? undefined : findHeld(session, id);
  if (!held) return { source: view, error, substitute };
  const incident = {
    ...held.details,
    id,
    exercise: held.exercise,
    revision: held.revision ?? session.device.revision,
    open: held.closed === undefined,
    opened: toIso(held.opened),
    closed: held.closed === undefined ? null : toIso(held.closed),
  };
  const board = { ...view?.board, incident, at: null };
  const source: Source = { time: 0, answers: [], ...view, session, plan: session.plan, board };
  return { source, error, substitute: false };
}

const PACE = 2000;

/** Each team's copy of one list, and the unit's phones. */
export function useCopies(source: Source, checklist: Checklist) {
  const { incident, at } = source.board;
  const path = findPath(incident.id, `checklists/${checklist.id}`, { copies: 1, at });
  type Answer = { copies: Copy[]; phones: PhoneContact[] };
  const remote = useRemote<Answer>(source.session, path, { passing: !!at, pace: PACE });
  const log = findLog(source);
  const own = log && new Copies(log);
  const fetched = remote.value?.copies;
  const findCopy = (team: string | null): Copy | undefined => {
    if (own) return own.describe(checklist, team);
    const [any] = fetched ?? [];
    const blank = any?.items.map((item) => ({ ...item, state: null, marks: [], history: [] }));
    return (
      fetched?.find((copy) => copy.team === team) ?? (blank && { team, items: blank, earlier: [] })
    );
  };
  return { ...remote, findCopy, phones: incident.open ? (remote.value?.phones ?? []) : [] };
}

/** Paper has room for the grid, whatever the screen that it is printed from. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeprint", () => setPrinting(true), { signal: listening.signal });
    addEventListener("afterprint", () => setPrinting(false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return printing;
}
