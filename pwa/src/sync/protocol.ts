/** The shape of the server's answer to a sync. */

import type { LogEvent } from "../state/events.ts";

export interface Reply {
  results: { id: string; status: string; reason?: string; time?: string; erased?: boolean }[];
  events: (Omit<LogEvent, "time" | "status"> & { time: string; erased?: Erasure })[];
  cursor: string;
  more: boolean;
  reset: boolean;
  now: string;
  state: string;
  /** The incidents that a phone should hold whole. */
  current?: string[];
}

/** Of an erased incident's events: those that do not name it, and those that do but live on. */
export interface Erasure {
  also: string[];
  kept: string[];
}

export function isReply(reply: Partial<Reply>): reply is Reply {
  const lists = Array.isArray(reply.results) && Array.isArray(reply.events);
  return lists && typeof reply.cursor === "string" && Date.parse(reply.now ?? "") > 0;
}
