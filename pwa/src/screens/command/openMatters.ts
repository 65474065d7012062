/** What a stand-down would leave open. */

import { isPending, listRequests } from "../../state/field/requests.ts";
import { listRollCalls, sumRollCalls } from "../../state/field/rollcalls.ts";
import type { Incident } from "../../state/incident.ts";
import type { Plan } from "../../state/plan.ts";
import { listOpenTasks } from "../../state/receipts.ts";
import { type CasualtiesAnswer, sum } from "../casualties/answer.ts";
import { takeCensus } from "../casualties/own.ts";

export interface Matter {
  kind:
    | "unknown"
    | "unaccounted"
    | "surplus"
    | "inTransit"
    | "awaited"
    | "untagged"
    | "flags"
    | "headcounts"
    | "silent"
    | "tasks"
    | "requests"
    | "missing"
    | "unanswered";
  count: number;
  posts?: string[];
}

/** Without the server's `answer`, flags, head counts and silent posts cannot be known. */
export function listMatters(plan: Plan, incident: Incident, answer?: CasualtiesAnswer): Matter[] {
  const { casualties, people } = answer ?? takeCensus(plan, incident);
  const { unaccounted, by_place, untagged } = casualties;
  const flags = answer?.casualties.flags.filter(({ kind }) => kind !== "surplus") ?? [];
  const headcounts = flags.filter(({ kind }) => kind === "headcount").length;
  const silent = answer?.posts.filter(({ stale }) => stale).map(({ post }) => post) ?? [];
  const roll = sumRollCalls(listRollCalls(plan, incident.events));
  const all: Matter[] = [
    { kind: "unknown", count: Number(unaccounted === null) },
    { kind: "unaccounted", count: unaccounted ?? 0 },
    { kind: "surplus", count: -(unaccounted ?? 0) },
    { kind: "inTransit", count: by_place.in_transit ? sum(by_place.in_transit) : 0 },
    { kind: "awaited", count: people.filter(({ awaited }) => awaited).length },
    { kind: "untagged", count: untagged },
    { kind: "silent", count: silent.length, posts: silent },
    { kind: "headcounts", count: headcounts },
    { kind: "flags", count: flags.length - headcounts },
    { kind: "missing", count: roll.missing },
    { kind: "unanswered", count: roll.silent },
    { kind: "requests", count: listRequests(plan, incident.events).filter(isPending).length },
    { kind: "tasks", count: listOpenTasks(incident.events).length },
  ];
  return all.filter(({ count }) => count > 0);
}

export function hasCasualties({ events }: Incident, answer?: CasualtiesAnswer): boolean {
  const { accounted, bystanders, untagged, remains, estimate } = answer?.casualties ?? {};
  const own = events.filter(({ type }) => type.startsWith("casualty."));
  return [own.length, accounted, bystanders, untagged, remains, estimate].some(Boolean);
}
