import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import type { Outline } from "./model.ts";
import { board as texts } from "./texts.ts";

export function ExerciseMark({ incident }: { incident: { exercise: boolean } }) {
  return incident.exercise ? <b class="exercise">{common.exercise}</b> : null;
}

export function listFacts(plan: Plan, incident: Outline, scope?: string): string {
  const scopeName = scope ?? nameOf(plan.scopes, incident.scope);
  return [
    scopeName && `${common.scope}: ${scopeName.toLowerCase()}`,
    incident.priority,
    incident.call_sign,
    texts.opened(formatTime(plan, incident.opened)),
    incident.closed && texts.closed(formatTime(plan, incident.closed)),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function describeAircraft({ aircraft, call_sign, location }: Outline): string {
  return [aircraft, call_sign, location].filter(Boolean).join(" · ");
}

/** From the activation to the stand-down, or to now. */
export function measureElapsed({ opened, closed }: Outline, now: number): string {
  const length = (closed ? Date.parse(closed) : now) - Date.parse(opened);
  const minutes = Math.max(0, Math.floor(length / MINUTE));
  const hours = minutes >= 60 ? `${common.hours(Math.floor(minutes / 60))} ` : "";
  return hours + common.minutes(minutes % 60);
}
