import { useLayoutEffect, useMemo } from "preact/hooks";
import { type Desk, nameStint } from "../station.ts";
import { Draft, type Entered } from "./draft.ts";

/**
 * A draft that outlives Back and a reload. Unlike `useDraft` it stays out of the database, where
 * the last key's write would stand in the way of the count itself.
 */
export function useKeptDraft(desk: Desk, name: string, subject = "", start?: Entered): Draft {
  const { account, plan } = desk.session;
  const key = `count ${account.plan} ${name}`;
  const scope = `${nameStint(desk)} ${subject}`;
  const draft = useMemo(() => {
    const made = new Draft(plan.tags);
    made.change({ ...(read(key, scope) ?? start), wedged: false, warning: undefined });
    return made;
  }, [key, scope]);
  useLayoutEffect(
    () => draft.state.subscribe((entered) => write(key, JSON.stringify({ scope, entered }))),
    [draft],
  );
  return draft;
}

function read(key: string, scope: string): Entered | undefined {
  try {
    const kept = JSON.parse(localStorage.getItem(key) ?? "{}");
    return kept.scope === scope ? kept.entered : undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, text: string): void {
  try {
    // Removed first, so that full storage cannot bring back a tag that has since been counted.
    localStorage.removeItem(key);
    localStorage.setItem(key, text);
  } catch {
    // Counting goes on without it.
  }
}
