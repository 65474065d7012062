/** Whom command's messages have yet to reach, and which tasks are still open. */

import { readHolders } from "./checklists.ts";
import type { Author, LogEvent } from "./events.ts";
import { listMessages, type Message } from "./messages.ts";

export type Team = Pick<Author, "unit" | "team">;

export interface OpenTask {
  message: Message;
  /** `unread` while no addressee at all has read it. */
  state: "unsent" | "unread" | "undone";
}

const keyOf = ({ unit, team }: Team) => JSON.stringify([unit, team ?? null]);
const known = new WeakMap<readonly LogEvent[], Author[]>();

/** Each phone that has been heard from in the incident, as it was last. */
export function listHeard(events: readonly LogEvent[]): Author[] {
  const heard = known.get(events) ?? [
    ...new Map(events.map(({ author }) => [author.phone, author])).values(),
  ];
  known.set(events, heard);
  return heard;
}

/** The addressed teams that have been heard from, and of which no phone has read it, or done it. */
export function listOwing(
  events: readonly LogEvent[],
  message: Message,
  what: "read" | "done",
): Team[] {
  const { author: sender, data } = message.event;
  const holders = data.to ? readHolders(events).get(data.to) : undefined;
  const addressed = listHeard(events).filter(
    ({ phone, unit }) =>
      phone !== sender.phone && (!data.to || data.to === unit || holders?.has(phone)),
  );
  const teams = new Map(addressed.map(({ unit, team }) => [keyOf({ unit, team }), { unit, team }]));
  for (const { author } of message[what].values()) teams.delete(keyOf(author));
  return [...teams.values()];
}

/**
 * Oldest first. A task for a unit, a role or an area is over once anyone has done it, and a task
 * for everyone once each team has.
 */
export function listOpenTasks(events: readonly LogEvent[]): OpenTask[] {
  const isOver = (message: Message) =>
    message.done.size > 0 &&
    (!!message.event.data.to || listOwing(events, message, "done").length === 0);
  return listMessages(events)
    .filter((message) => message.event.data.task && !isOver(message))
    .map((message) => {
      const state = message.read.size > 0 ? "undone" : "unread";
      return { message, state: message.event.status === "unsent" ? "unsent" : state };
    });
}
