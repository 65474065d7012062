/** Changes that a chief makes to the count. Each is saved whole or not at all. */

import { useState } from "preact/hooks";
import { type Action, record, retracting } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { listLive } from "../../state/retraction.ts";
import { useTap } from "../../ui/useTap.ts";
import type { Arrival, Count, CountData } from "./answer.ts";

export interface Change {
  /** Says what was done, beside the button that undoes it. A change without it is final. */
  label?: string;
  /** The key of the flag that it settles. */
  flag?: string;
  remove?: (Count | Arrival)[];
  add?: Action[];
  saved?(): void;
}

/** `source` keeps this phone from being taken for one of the post's. */
export function counting(data: CountData & { corrects?: string }, time?: number): Action {
  return { type: "casualty.count", data: { ...data, source: "board", flag: undefined }, time };
}

/** The same count at the same time, so that it takes the original's place in the trail. */
export function recounting(count: Count | Arrival, changes: Partial<CountData> = {}): Action {
  const type = "post" in count.data ? "casualty.count" : "casualty.arrive";
  const data = { ...count.data, ...changes, corrects: count.id, source: "board", flag: undefined };
  return { type, data, time: Date.parse(count.time) };
}

/** A new sighting of the person whom `count` was about. It says nothing new of their colour. */
export function following({ data }: Count, next: Partial<CountData>, time?: number): Action {
  const { tag, colour, post, bystander } = data;
  const same = { tag, colour, colour_copied: true, post, bystander };
  return counting({ ...same, direction: "in", ...next }, time);
}

export interface Corrector {
  /** A tap's handler. */
  apply(change: Change): () => Promise<void>;
  last?: { label: string; undo(): Promise<void> };
  /** Whether the phone knows of a change that the server's answer may not show yet. */
  isSettled(flag: string): boolean;
  isRetracted(id: string): boolean;
}

/** Undo is offered only on the page where the change was made: `tag` names a trail's page. */
export function useCorrector(
  session: Session,
  incident: string | undefined,
  tag: string,
): Corrector {
  const page = `${incident} ${tag}`;
  const tap = useTap();
  const [last, setLast] = useState<{ label: string; page: string; reverse: Action[] }>();
  const save = (actions: Action[]) =>
    record(session, ...actions.map((action) => ({ ...action, incident })));

  const apply = ({ label, flag, remove = [], add = [], saved: done }: Change) =>
    tap(async () => {
      const marked = add.map((action) => ({ ...action, data: { ...action.data, flag } }));
      // New counts first: if a batch ends between the two, nobody is missing meanwhile.
      const saved = await save([...marked, ...remove.map(retracting)]);
      if (!saved) return;
      done?.();
      const added = saved.slice(0, add.length);
      const reverse = [...remove.map((count) => recounting(count)), ...added.map(retracting)];
      setLast(label ? { label, page, reverse } : undefined);
    });
  const undo = tap(async () => last && (await save(last.reverse)) && setLast(undefined));

  const own = session.log.events.filter((event) => event.own);
  const settled = new Set(
    listLive(own).map((event) => event.status === "unsent" && event.data.flag),
  );
  const retracted = new Set(own.map((event) => event.type === "retract" && event.data.event));
  return {
    apply,
    last: last?.page === page ? { label: last.label, undo } : undefined,
    isSettled: (flag) => settled.has(flag),
    isRetracted: (id) => retracted.has(id),
  };
}
