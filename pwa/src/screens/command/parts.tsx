/** What command's pages share. */

import "./parts.css";
import type { ComponentChildren } from "preact";
import { type Action, record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import { type Session, session as shown } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import type { Incident } from "../../state/incident.ts";
import { stageKey } from "../../state/plan.ts";
import type { Span } from "../../state/timeline.ts";
import type { Stage } from "../../ui/StageChoices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { command } from "./texts.ts";

export interface PageProps {
  session: Session;
  incident: Incident;
}

export function nameIncident({ plan, log }: Session, span: Span): string {
  const { level, location, call_sign } = log.readIncident(span).details;
  const parts = [
    span.exercise && common.exercise,
    formatTime(plan, span.opened),
    nameOf(plan.levels, level),
    call_sign,
    location?.slice(0, 60),
    span.closed !== undefined && command.closed,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Open ones first, then the newest. */
export function listRecent({ log }: Session): Span[] {
  const rank = (span: Span) => Number(span.closed === undefined);
  return [...log.timeline.incidents].sort((a, b) => rank(b) - rank(a) || b.opened - a.opened);
}

export function IncidentLinks({ session, spans }: { session: Session; spans: Span[] }) {
  return spans.map((span) => (
    <a class="button" key={span.id} href={href("command", "incident", span.id)}>
      {nameIncident(session, span)}
    </a>
  ));
}

/** Plain `#/board` follows the phone's incident, which a real one keeps from an exercise. */
export function goToDesk(incident: string): void {
  go("board", ...(shown.peek()?.situation?.incident?.id === incident ? [] : [incident]));
}

export type Page = "level" | "details" | "call" | "move" | "merge" | "close";

export function PageLink({ page, incident }: { page: Page; incident: Incident }) {
  return (
    <a class="button" href={href("command", page, incident.id)}>
      {command[page]}
    </a>
  );
}

/** The level that this phone's user picked by hand in this incident, unless it is the incident's. */
export function findPicked({ session: { situation }, incident }: PageProps): Stage | undefined {
  if (!situation?.picked || situation.incident?.id !== incident.id) return undefined;
  const { level, scope } = situation.details;
  const stated = stageKey(incident.details.level, incident.details.scope);
  return situation.stage === stated ? undefined : { level, scope };
}

export function PickedLevel(props: PageProps) {
  return findPicked(props) ? <p class="notice alarm">{command.nobodyTold}</p> : null;
}

interface SendProps extends PageProps {
  /** Nothing can be sent while this is false. */
  action: Action | Action[] | false;
  onSent?(): void;
  /** Go on to the desk, and not to the incident's own page. */
  toDesk?: boolean;
  children?: ComponentChildren;
}

/** Record in this incident, which need not be the one that the phone works in, and leave. */
export function Send({ session, incident, action, onSent, toDesk, children }: SendProps) {
  const tap = useTap();
  async function send() {
    const actions = [action || []].flat().map((each) => ({ incident: incident.id, ...each }));
    if (!action || !(await record(session, ...actions))) return;
    if (toDesk) goToDesk(incident.id);
    else go("command", "incident", incident.id);
    onSent?.();
  }
  return (
    <button type="button" class="primary thumb command-send" disabled={!action} onClick={tap(send)}>
      {children ?? command.send}
    </button>
  );
}

interface TickProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}

export function Tick({ checked, onChange, children }: TickProps) {
  return (
    <label class="command-tick">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      <span>{children}</span>
    </label>
  );
}
