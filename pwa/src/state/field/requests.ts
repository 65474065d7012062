/** What teams have asked for. Mirrors the server's `incident/requests.py`. */

import { type LogEvent, ofType } from "../events.ts";
import type { Plan } from "../plan.ts";
import { hasAuthority } from "./authority.ts";

export type Reply = "coming" | "declined" | "done";

export interface Request {
  event: LogEvent<{
    what: string;
    number?: number | null;
    area?: string | null;
    urgent?: boolean | null;
  }>;
  /** The latest that counts. */
  answer?: LogEvent<{ request: string; state: Reply; note?: string | null }>;
  state: "open" | Reply;
}

export function listRequests(plan: Plan, events: readonly LogEvent[]): Request[] {
  const requests = new Map<string, Request>();
  for (const event of ofType<Request["event"]["data"]>(events, "request.make")) {
    requests.set(event.id, { event, state: "open" });
  }
  for (const answer of ofType<NonNullable<Request["answer"]>["data"]>(events, "request.answer")) {
    const { request: id, state } = answer.data;
    const { event, answer: before } = requests.get(id) ?? {};
    if (!event || (before && closes(before, event))) continue;
    if (closes(answer, event) || hasAuthority(plan, events, answer, "chief")) {
      requests.set(id, { event, answer, state });
    }
  }
  return [...requests.values()];
}

/** The asker knows best that it came, so an answer that crossed theirs reopens nothing. */
function closes({ data, author }: NonNullable<Request["answer"]>, request: Request["event"]) {
  return data.state === "done" && author.phone === request.author.phone;
}

/** Somebody still waits for it. */
export function isPending({ state }: Request): boolean {
  return state === "open" || state === "coming";
}

/** Urgent ones first, and then those that have waited longest. */
export function rankRequests(requests: Request[]): Request[] {
  const rank = ({ event }: Request) => Number(!event.data.urgent);
  return [...requests].sort((a, b) => rank(a) - rank(b) || a.event.time - b.event.time);
}
