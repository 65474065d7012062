/** The log's lines, newest first. */

import "./Lines.css";
import { useEffect } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import { may, type Session } from "../../app/session.ts";
import { followTopic } from "../../app/syncing.ts";
import { common } from "../../i18n/common.ts";
import { describeEvent } from "../../i18n/events.ts";
import { formatTime, nameOf, nameTeam } from "../../i18n/format.ts";
import type { LogEvent } from "../../state/events.ts";
import { listMessages, listReceived, type Message } from "../../state/messages.ts";
import { useTap } from "../../ui/useTap.ts";
import { inbox } from "./inboxTexts.ts";
import { journal } from "./logTexts.ts";
import { Receipts } from "./Receipts.tsx";

export interface Line {
  event: LogEvent;
  message?: Message;
}

export function useLines(session: Session): Line[] {
  useEffect(() => followTopic("scene:log"), []);
  const events = session.situation?.events ?? [];
  const visible = may(session, "chief")
    ? listMessages(events)
    : listReceived(events, session.device);
  const messages = new Map(visible.map((message) => [message.event.id, message]));
  return events
    .filter(
      ({ id, type }) => type === "log.line" || type.startsWith("incident.") || messages.has(id),
    )
    .map((event) => ({ event, message: messages.get(event.id) }))
    .reverse();
}

export function Lines({ session, lines }: { session: Session; lines: Line[] }) {
  if (lines.length === 0) return <p>{journal.empty}</p>;
  return (
    <ol class="lines">
      {lines.map((line) => (
        <Entry key={line.event.id} session={session} {...line} />
      ))}
    </ol>
  );
}

function Entry({ session, event, message }: Line & { session: Session }) {
  const { plan, device } = session;
  const { author, data, type } = event;
  const tap = useTap();
  const own = author.phone === device.phone && !type.startsWith("incident.");
  const undoable = own ? event : message?.done.get(device.phone);
  const to = nameOf(plan.checklists, message?.event.data.to) || journal.everyone;
  return (
    <li>
      <div>
        <p class="muted lines-by">
          <b>{formatTime(plan, event.time)}</b>
          {event.status === "unsent" && !message && <b> {common.unsent} ·</b>}
          {` ${author.name} · ${nameTeam(plan, author)}`}
        </p>
        {message ? (
          <p>
            {`${data.task ? inbox.task : inbox.message} → ${to}: `}
            <b>{message.event.data.text}</b>
          </p>
        ) : (
          <p>{type === "log.line" ? String(data.text) : describeEvent(plan, event)}</p>
        )}
      </div>
      {undoable && (
        <button type="button" onClick={tap(() => record(session, retracting(undoable)))}>
          {own ? common.undo : `${common.undo}: ${inbox.done}`}
        </button>
      )}
      {message && <Receipts session={session} message={message} />}
    </li>
  );
}
