import "./Field.css";
import { useEffect } from "preact/hooks";
import { may, readNow, type Session } from "../../app/session.ts";
import { followTopic } from "../../app/syncing.ts";
import { common } from "../../i18n/common.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import type { LogEvent, Role } from "../../state/events.ts";
import { holdsRole } from "../../state/field/authority.ts";
import { keyTeam } from "../../state/field/rollcalls.ts";
import type { Plan } from "../../state/plan.ts";
import { describeSource } from "../handover/notes.ts";
import { field } from "./texts.ts";

/** One incident's events. `incident` is missing while the level is picked by hand. */
export interface Scene {
  session: Session;
  plan: Plan;
  events: readonly LogEvent[];
  incident?: string;
}

export function findScene(session: Session): Scene {
  const { plan, situation } = session;
  return { session, plan, events: situation?.events ?? [], incident: situation?.incident?.id };
}

/** Hear of reports and answers to a roll call at once. */
export function useFieldNews(): void {
  useEffect(() => followTopic("scene:field"), []);
}

export function leads({ session, plan, events }: Scene, least: Role): boolean {
  return may(session, least) || holdsRole(plan, events, session.device);
}

export function isOurs({ session }: Scene, { author }: LogEvent<unknown>): boolean {
  return keyTeam(author) === keyTeam(session.device);
}

/** Why its author cannot count on command having it. */
export function findDoubt({ session, incident }: Scene, event: LogEvent): string | undefined {
  if (event.status === "carried") return field.unseen;
  if (event.status !== "sent" || event.lost) return field.radio;
  const span = session.log.timeline.find(incident);
  return !span || span.closed !== undefined ? field.unseen : undefined;
}

export function describeAge({ session, plan }: Scene, event: LogEvent): string {
  const age = field.ago(formatDuration(readNow(session.account) - event.time));
  const parts = [`${formatTime(plan, event.time)}, ${age}`, describeSource(plan, event)];
  return parts.filter(Boolean).join(" · ");
}

export function markCarried(text: string, { status }: LogEvent): string {
  return status === "carried" ? `${text} (${common.carried})` : text;
}

/** Not by incident: a level picked by hand turns into one while its user types. */
export function keyDraft({ session: { plan, situation } }: Scene, form: string): string {
  return `${form} ${plan.id} ${situation?.exercise}`;
}
