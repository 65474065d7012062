/** What command's pages share. */

import "./parts.css";
import type { ComponentChildren } from "preact";
import { type Action, record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import type { Incident } from "../../state/incident.ts";
import type { Span } from "../../state/timeline.ts";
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

interface SendProps extends PageProps {
  /** Nothing can be sent while this is false. */
  action: Action | Action[] | false;
  children?: ComponentChildren;
}

/** Record in this incident, which need not be the one that the phone works in, and go back. */
export function Send({ session, incident, action, children }: SendProps) {
  const tap = useTap();
  const send = async () =>
    action &&
    (await record(
      session,
      ...[action].flat().map((each) => ({ incident: incident.id, ...each })),
    )) &&
    go("command", "incident", incident.id);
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
