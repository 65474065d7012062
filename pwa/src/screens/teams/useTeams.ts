import { useEffect, useState } from "preact/hooks";
import { useRemote } from "../../app/remote.ts";
import type { Checklist } from "../../state/plan.ts";
import { Copies } from "../board/lists/copies.ts";
import { findLog } from "../board/lists/fold.ts";
import type { Copy, PhoneContact } from "../board/lists/model.ts";
import { findPath } from "../board/model.ts";
import type { View } from "../board/useBoard.ts";

const PACE = 2000;

/** Each team's copy of one list, and the unit's phones. */
export function useCopies(view: View, checklist: Checklist) {
  const { incident, at } = view.board;
  const path = findPath(incident.id, `checklists/${checklist.id}`, { copies: 1, at });
  type Answer = { copies: Copy[]; phones: PhoneContact[] };
  const remote = useRemote<Answer>(view.session, path, { passing: !!at, pace: PACE });
  const log = findLog(view);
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
