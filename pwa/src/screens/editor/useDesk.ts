/** One unit's edits as the server has them, and the requests that change them. */

import { useEffect, useRef, useState } from "preact/hooks";
import { call, useRemote } from "../../app/remote.ts";
import { path as address } from "../../app/router.ts";
import { readNow, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import type { Plan } from "../../state/plan.ts";
import { NoSignal, Refusal } from "../../sync/http.ts";
import { type Edits, findCurrentPlan, type UnitEdits } from "./api.ts";
import { editor } from "./texts.ts";

export interface Desk {
  session: Session;
  plan: Plan;
  path: string;
  state: UnitEdits;
  busy: boolean;
  /** Why the last request failed. */
  failure?: string;
  /** Resolves to the new state, or to undefined once `failure` says why not. */
  send(method: string, action: string, body: object): Promise<UnitEdits | undefined>;
  save(edits: Edits, version?: string): Promise<UnitEdits | undefined>;
  /** Save something that takes work away, and offer to undo it. */
  replace(edits: Edits, version?: string): Promise<UnitEdits | undefined>;
  undo?(): void;
}

export function useDesk(session: Session, unit: string) {
  const path = `/plans/${session.account.plan}/units/${encodeURIComponent(unit)}/edits`;
  const remote = useRemote<UnitEdits>(session, path);
  const [answer, setAnswer] = useState<{ value: UnitEdits; time: number }>();
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);
  const [undone, setUndone] = useState<{ edits: Edits; version: string }>();
  const running = useRef(false);
  useEffect(() => setFailure(undefined), [address.value]);
  // A poll that was asked for before a save's answer may bring the draft as it was before.
  const polled = !answer || (remote.time ?? 0) > answer.time;
  const { value: state, time } = polled ? remote : answer;

  async function send(method: string, action: string, body: object) {
    if (running.current) return undefined;
    running.current = true;
    setBusy(true);
    setFailure(undefined);
    const keep = (value: UnitEdits) => {
      setAnswer({ value, time: readNow(session.account) });
      return value;
    };
    try {
      return keep(await call<UnitEdits>(session, `${path}/${action}`, { method, body }));
    } catch (error) {
      if (error instanceof Refusal) await call<UnitEdits>(session, path).then(keep, () => {});
      setFailure(describeFailure(error));
      return undefined;
    } finally {
      running.current = false;
      setBusy(false);
      remote.reload();
    }
  }

  if (!state) return { error: remote.error };
  const save: Desk["save"] = (edits, version = state.draft.version) =>
    send("PUT", "draft", { version, edits });
  const desk: Desk = {
    session,
    plan: findCurrentPlan(session),
    path,
    state,
    busy,
    failure,
    send,
    save,
    async replace(edits, version) {
      const saved = await save(edits, version);
      if (saved && saved.draft.version !== state.draft.version) {
        setUndone({ edits: state.draft.edits, version: saved.draft.version });
      }
      return saved;
    },
    undo: undone?.version === state.draft.version ? () => void save(undone.edits) : undefined,
  };
  return { desk, time, error: polled ? remote.error : undefined };
}

function describeFailure(error: unknown): string {
  if (error instanceof NoSignal) return editor.unsaved;
  if (error instanceof Refusal && error.code === "conflict") return editor.conflict;
  if (error instanceof Refusal && error.message.startsWith("never_shown")) return editor.neverShown;
  return describeError(error);
}
