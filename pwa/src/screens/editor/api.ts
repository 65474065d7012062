/** What the server says of a unit's edits. Mirrors `editor/desk.py` and `plans/edits_model.py`. */

import { revisionKey, revisions } from "../../app/mirror.ts";
import type { Session } from "../../app/session.ts";
import type { Checklist, Plan, Text } from "../../state/plan.ts";

export interface OwnItem {
  id: string;
  text: Text;
  /** Empty means all. */
  levels: string[];
  scopes: string[];
  parent?: string;
  each_level?: boolean;
}

export interface Edits {
  items: OwnItem[];
  notes: Record<string, Text>;
  order: Record<string, string[][]>;
}

export interface Change {
  kind: "item" | "note" | "order";
  before?: OwnItem | Text;
  after?: OwnItem | Text;
  duty?: Text;
  stages?: string[];
}

export interface Stray {
  id: string;
  cause: "item_gone" | "parent_gone" | "stage_gone" | "never_shown";
  text: Text;
}

export interface Signed {
  by: string;
  at: string;
}

export interface Version {
  version: string;
  edits: Edits;
  changes: Change[];
  strays: Stray[];
  preview: Checklist;
}

export interface UnitEdits {
  unit: string;
  duties: string;
  draft: Version & (Signed | { by: null; at: null });
  published: Edits;
  waiting: (Version & Signed) | null;
  returned: (Signed & { comment: string }) | null;
  checked: (Signed & { lapsed: boolean }) | null;
}

/** The revision that the next incident gets, which an open incident's may not be. */
export function findCurrentPlan({ account, device, plan }: Session): Plan {
  return revisions.value.get(revisionKey(account.plan, device.revision)) ?? plan;
}

/** With an item put in its place, or at the end. */
export function putItem(edits: Edits, item: OwnItem): Edits {
  const items = edits.items.map((other) => (other.id === item.id ? item : other));
  return { ...edits, items: items.includes(item) ? items : [...items, item] };
}

export function putNote(edits: Edits, id: string, note: Text): Edits {
  return { ...edits, notes: { ...edits.notes, [id]: note } };
}

/** Without an own item and its steps, or without the note on one of the plan's. */
export function remove(edits: Edits, id: string): Edits {
  const { [id]: _, ...notes } = edits.notes;
  const isOwn = edits.items.some((item) => item.id === id);
  const items = edits.items.filter((item) => !isOwn || (item.id !== id && item.parent !== id));
  return { ...edits, items, notes };
}
