/** Small parts that the people and readiness screens share. */

import "./parts.css";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Remote } from "../../app/remote.ts";
import { common, describeError } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import type { Plan } from "../../state/plan.ts";
import { useTap } from "../../ui/useTap.ts";
import { describeFailure, people } from "./texts.ts";

/** Send one request at a time, and say why it failed. */
export function useRequest() {
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);
  const tap = useTap();
  const send = (work: () => Promise<unknown>) => (event: Event) => {
    event.preventDefault();
    return tap(async () => {
      setBusy(true);
      setFailure(undefined);
      await work().catch(setFailure);
      setBusy(false);
    })();
  };
  const alarm = failure !== undefined && (
    <p class="notice alarm" role="alert">
      {describeFailure(failure)}
    </p>
  );
  return { send, busy, alarm };
}

export function Age({ plan, remote }: { plan: Plan; remote: Remote<unknown> }) {
  const { time, error } = remote;
  return (
    <p class={error ? "notice warning" : "muted"}>
      {time ? people.asOf(formatTime(plan, time)) : !error && people.loading}{" "}
      {!!error && describeError(error)}
    </p>
  );
}

export function describeSeen(plan: Plan, time: string | null): string {
  return time ? people.lastSeen(formatTime(plan, time)) : people.neverSeen;
}

const SEARCH_FROM = 9;

interface SearchProps {
  /** The length of the list. A short one needs no search. */
  count: number;
  label: string;
  value: string;
  onChange(value: string): void;
}

export function Search({ count, label, value, onChange }: SearchProps) {
  if (count < SEARCH_FROM && !value) return null;
  return (
    <label class="people-form">
      {label}
      <input type="search" value={value} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

interface ConfirmProps {
  label: string;
  yes: string;
  children: ComponentChildren;
  work(): Promise<unknown>;
}

/** After a glove's bounce is over, so that it cannot land on "yes". */
function reveal(element: HTMLElement | null): void {
  setTimeout(() => element?.scrollIntoView({ block: "nearest" }), 600);
}

/** Asks twice, for what cannot be undone. */
export function Confirm({ label, yes, children, work }: ConfirmProps) {
  const [asking, setAsking] = useState(false);
  const { send, busy, alarm } = useRequest();
  return (
    <>
      <button type="button" aria-expanded={asking} onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <div class="notice warning" ref={reveal}>
          {children}
          {alarm}
          <div class="row">
            <button type="button" onClick={() => setAsking(false)}>
              {common.cancel}
            </button>
            <button type="button" class="primary" disabled={busy} onClick={send(work)}>
              {yes}
            </button>
          </div>
        </div>
      )}
    </>
  );
}
