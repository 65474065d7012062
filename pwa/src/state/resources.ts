/** Who has checked in at MÓT, and where they are. Mirrors `incident/resources.py`. */

import { normaliseTag } from "./count/tags.ts";
import { type LogEvent, ofType } from "./events.ts";

export const FIGURES = ["people", "vehicles", "capacity"] as const;
export type Status = "en_route" | "waiting" | "assigned" | "released";

export interface Facts {
  kind?: string;
  people?: number;
  vehicles?: number;
  capacity?: number;
  skills?: string;
}

type ResourceEvent = LogEvent<
  Facts & {
    resource: string;
    call_sign?: string;
    known_as?: string;
    status?: Status;
    area?: string;
  }
>;

export interface Resource {
  id: string;
  call_sign: string;
  status: Status;
  since: number;
  area: string | null;
  facts: Facts;
  events: ResourceEvent[];
}

export const isRegistration = (event: { type: string }) => event.type === "resource.register";

/** One for each call sign, however many phones registered it. */
export function listResources(all: readonly LogEvent[]): Resource[] {
  const events = ofType<ResourceEvent["data"]>(all, "resource.register", "resource.update");
  const names = new Map<string, string>();
  for (const { data } of events) {
    names.set(data.resource, data.call_sign || names.get(data.resource) || data.known_as || "");
  }
  const found = new Map<string, Resource>();
  for (const event of events) {
    const id = event.data.resource;
    const call_sign = names.get(id) ?? "";
    const key = normaliseTag(call_sign);
    const resource: Resource = found.get(key) ?? {
      id,
      call_sign,
      status: "en_route",
      since: event.time,
      area: null,
      facts: {},
      events: [],
    };
    found.set(key, resource);
    apply(resource, event);
  }
  return [...found.values()].filter((resource) => resource.events.some(isRegistration));
}

function apply(resource: Resource, event: ResourceEvent): void {
  const { data } = event;
  const registers = isRegistration(event);
  resource.events.push(event);
  for (const key of ["kind", ...FIGURES, "skills"] as const) {
    if ((data[key] ?? null) !== null) Object.assign(resource.facts, { [key]: data[key] });
    else if (key in data && !registers) delete resource.facts[key];
  }
  const status = data.status ?? (registers ? "waiting" : undefined);
  // A second registration, from a phone that had not heard of the first, must not free a team.
  if (!status || (registers && ["waiting", "assigned"].includes(resource.status))) return;
  resource.status = status;
  resource.since = event.time;
  resource.area = status === "assigned" ? (data.area ?? null) : null;
}
