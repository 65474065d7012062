/** A compiled plan. Mirrors the server's `plans/model.py` and `plans/resolve.py`. */

export interface Text {
  is: string;
  en: string;
}

export interface Doubt {
  kind: "uncertain" | "conflict";
  reason: Text;
  section?: string;
}

interface Sourced {
  section?: string | null;
  doubts?: Doubt[];
}

/** Who does a duty. The item's `text` ends with `names` too, for older apps. */
export interface Who {
  names: Text;
  /** The units and roles that they belong to. */
  lists: string[];
  /** The item's text without them. */
  duty: Text;
}

export interface Item extends Sourced {
  id: string;
  text: Text;
  parent?: string;
  if_applicable?: boolean;
  /** Owed again whenever the level or the scope changes. */
  each_level?: boolean;
  who?: Who;
  own?: boolean;
  local_note?: Text;
}

export interface Block {
  when: string[];
  items: string[];
  heading?: Text;
  note?: Text;
  doubts?: Doubt[];
}

export interface TalkGroup {
  when: string[];
  use: string;
  condition?: Text;
  doubts?: Doubt[];
}

export interface Named {
  id: string;
  name: Text;
}

export interface Checklist extends Named, Sourced {
  kind: "unit" | "role" | "area";
  items: Record<string, Item>;
  blocks: Block[];
  talk_group?: string;
  talk_groups?: TalkGroup[];
  /** It activates or runs the plan, so nobody calls it out. */
  runs_plan?: boolean;
  teams?: string[];
  takes_up?: string[];
  led_by?: Text;
  staffed_by?: Text;
  land?: Text;
  sea?: Text;
  post?: string;
  checked?: { by: string; at: string };
}

/** A level, a scope or a priority. */
export interface Grade extends Named, Sourced {
  definition?: Text;
  callout_line?: string;
  at_sea?: boolean;
  max_on_board?: number;
}

export interface Topic extends Sourced {
  id: string;
  title: Text;
  rows: (Sourced & { label: Text; value?: Text })[];
}

export interface Tags {
  symbologies?: string[];
  shapes?: string[];
}

export interface Plan extends Named {
  document: { title: string; version: string; date: string; publisher: string };
  wording: "model-written" | "local";
  time_zone: string;
  overdue_minutes: number;
  levels: Grade[];
  scopes: Grade[];
  priorities: Grade[];
  posts: (Named & { short: string; levels?: string[] })[];
  destinations: (Named & Sourced & { note?: Text; capacity?: Record<string, number> })[];
  aircraft: { name: string; seats: number }[];
  intervals: {
    section?: string;
    review_years?: number;
    exercise_years?: number;
    checklist_years?: number;
  };
  remarks: Doubt[];
  checklists: Checklist[];
  bodies: (Named & { unit?: string })[];
  callouts: (Sourced & { when: string[]; called: string[]; note?: Text })[];
  abbreviations: Record<string, Text>;
  topics: Topic[];
  superseded_by?: string;
  talk_group?: string;
  activation?: { activate: Text[]; stand_down: Text[]; section?: string };
  airlift?: { percent: number; section?: string };
  approval?: Text;
  tags?: Tags;
}

export function byId<Entry extends { id: string }>(
  entries: readonly Entry[],
  id: string | null | undefined,
): Entry | undefined {
  return entries.find((entry) => entry.id === id);
}

export function stageKey(level: string, scope?: string | null): string {
  return scope ? `${level}/${scope}` : level;
}

export function listBlocks(checklist: Checklist, stage: string): Block[] {
  return checklist.blocks.filter((block) => block.when.includes(stage));
}

export function listItems(checklist: Checklist, blocks: Block[]): Item[] {
  return blocks.flatMap((block) => block.items.flatMap((id) => checklist.items[id] ?? []));
}

/** The one to start on, and then those that apply only on a condition. */
export function listTalkGroups(plan: Plan, checklist: Checklist, stage: string): TalkGroup[] {
  const own = checklist.talk_groups?.filter((group) => group.when.includes(stage)) ?? [];
  const first = own.filter((group) => !group.condition);
  const usual = checklist.talk_group ?? plan.talk_group;
  if (usual && first.length === 0) first.push({ when: [stage], use: usual });
  return [...first, ...own.filter((group) => group.condition)];
}

/** Ids of the bodies and units on the call-out list. A body brings the unit it is part of. */
export function listCalled(plan: Plan, stage: string): Set<string> {
  const called = plan.callouts.flatMap((list) => (list.when.includes(stage) ? list.called : []));
  const units = plan.bodies.flatMap((body) => (called.includes(body.id) && body.unit) || []);
  return new Set([...called, ...units]);
}

export function namePost(plan: Plan, id: string): string {
  return byId(plan.posts, id)?.short ?? id;
}
