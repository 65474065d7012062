import { useEffect, useRef, useState } from "preact/hooks";
import { revisionKey, revisions } from "../../app/mirror.ts";
import { call, type Remote, useRemote } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { followAll } from "../../app/syncing.ts";
import type { Plan } from "../../state/plan.ts";
import { write } from "../../store/db.ts";
import type { AnswerRow, Answers } from "../callout/useAnswers.ts";
import { findHeld, isStale } from "../casualties/sources.ts";
import { type Board, findPath } from "./model.ts";
import { buildOwnBoard } from "./own.ts";

/** What every part of the board draws from. */
export interface View {
  session: Session;
  /** The incident's own revision, once the phone has it. */
  plan: Plan;
  board: Board;
  /** When the server's board was fetched, or 0 if it never was. */
  time: number;
  /** The figures are the phone's: until a first answer that is on its way, or for want of one. */
  own?: "waiting" | "alone";
  answers: AnswerRow[];
}

const ANSWERS_PACE = 2000;
const PATIENCE = 1500;

/** The live board, or with `at` a replay. */
export function useBoard(session: Session, incident: string | undefined, at?: string) {
  useEffect(followAll, []);
  const path = incident && findPath(incident, "board", { at });
  const remote = useRemote<Board>(session, path, { passing: !!at });
  // Between two moments of a replay the last one stays up. It carries its own time.
  const last = useRef<Remote<Board>>(remote);
  if (remote.value || !at) last.current = remote;
  const shown = at && last.current.value?.at ? last.current : remote;
  const { value: kept, time = 0 } = shown;
  const doubtful = !kept || isStale(session, shown);
  const held = doubtful && !at ? findHeld(session, incident) : undefined;
  const board = held ? buildOwnBoard(held, kept) : kept;
  const alone = usePatience(path) || isStale(session, { error: remote.error });
  const plan = useRevision(session, board?.incident.revision, time);
  const asked = incident && !at ? findPath(incident, "answers") : undefined;
  const live = useRemote<Answers>(session, asked, { pace: ANSWERS_PACE });
  const answers = board?.answers ?? live.value?.units ?? [];
  const view: View | undefined = board && {
    session,
    plan: plan ?? session.plan,
    board,
    time,
    answers,
    own: held && (alone ? "alone" : "waiting"),
  };
  return { view, error: remote.error, substitute: !!board?.incident.revision && !plan, doubtful };
}

/** Whether a first answer has had its time, so that a warning does not flash at every opening. */
function usePatience(path: string | undefined): boolean {
  const [spent, setSpent] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setSpent(path), PATIENCE);
    return () => clearTimeout(timer);
  }, [path]);
  return spent === path;
}

/** Whether the screen has room for two columns. BoardScreen.css has the same width. */
export function useWide(): boolean {
  const [query] = useState(() => matchMedia("(min-width: 60rem)"));
  const [wide, setWide] = useState(query.matches);
  useEffect(() => {
    const follow = () => setWide(query.matches);
    query.addEventListener("change", follow);
    return () => query.removeEventListener("change", follow);
  }, []);
  return wide;
}

/** An old incident's revision is fetched once and kept. A new `attempt` tries again. */
function useRevision(session: Session, revision: string | undefined, attempt: number) {
  const id = session.account.plan;
  const plan = revision ? revisions.value.get(revisionKey(id, revision)) : undefined;
  const fetching = useRef(false);
  useEffect(() => {
    if (plan || !revision || fetching.current) return;
    fetching.current = true;
    call<Plan>(session, `/plans/${id}/revisions/${revision}`)
      .then(async (found) => {
        if (found.id === id)
          await write((tx) => tx.objectStore("plans").put(found, [id, revision]));
      })
      .catch(() => {})
      .finally(() => {
        fetching.current = false;
      });
  }, [revision, attempt]);
  return plan;
}
