import { normaliseTag } from "./count/tags.ts";
import type { LogEvent } from "./events.ts";

/**
 * What an event is about. A new event is dated after all that the phone has seen on its subject,
 * so that it takes effect even if another phone's clock runs ahead.
 */
export function findSubject({ type, data }: Pick<LogEvent, "type" | "data">): string {
  const family = type.split(".")[0];
  const tag = typeof data.tag === "string" ? normaliseTag(data.tag) : "";
  return `${family} ${tag || (data.checklist ?? data.post ?? data.resource ?? "")} ${data.item ?? ""}`;
}
