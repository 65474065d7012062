/**
 * What is being typed. The database takes longer over a write than a finger over a key, and a
 * page that closes drops the writes that wait. So each change also goes at once to localStorage,
 * which in turn is slow to reach the disk. The newer of the two copies is the draft.
 */

import { signal } from "@preact/signals";
import { saveSetting } from "./actions.ts";
import { readSetting } from "./mirror.ts";

type Copy = { edition?: number };

/** This page's own, for when storage has failed. */
const typed = signal<Record<string, Copy>>({});
const saving = new Set<string>();

export function readDraft<Draft extends object>(key: string): (Draft & Copy) | undefined {
  const copies = [typed.value[key], readLocal(key), readSetting<Copy>(key)];
  const found = copies.filter((copy) => !!copy).sort((a, b) => (b.edition ?? 0) - (a.edition ?? 0));
  return found[0] as Draft | undefined;
}

export function saveDraft(key: string, draft: object): void {
  const copy = { ...draft, edition: (readDraft(key)?.edition ?? 0) + 1 };
  try {
    localStorage.setItem(key, JSON.stringify(copy));
  } catch {
    // It is full or refused. The database still gets the draft, or says why not.
  }
  typed.value = { ...typed.peek(), [key]: copy };
  if (!saving.has(key)) void catchUp(key);
}

/** One write at a time, of the latest, so that a count never waits behind a line of keys. */
async function catchUp(key: string): Promise<void> {
  saving.add(key);
  for (let saved: Copy | undefined; saved !== typed.peek()[key]; ) {
    saved = typed.peek()[key];
    await saveSetting(key, saved);
  }
  saving.delete(key);
}

function readLocal(key: string): Copy | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * A form's fields, which outlive Back, another tab and a reload. Name the plan or the incident in
 * `key`, so that a draft never turns up in another.
 */
export function useDraft<Fields extends object>(key: string, blank: Fields) {
  const read = () => readDraft<{ fields?: Partial<Fields> }>(`draft ${key}`)?.fields;
  const change = (fields: Partial<Fields>) =>
    saveDraft(`draft ${key}`, { fields: { ...read(), ...fields } });
  const clear = () => saveDraft(`draft ${key}`, {});
  return [{ ...blank, ...read() } as Fields, change, clear] as const;
}
