/** `#/log`, and `#/log/send` for command's messages. */

import { useEffect, useState } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { followTopic } from "../../app/syncing.ts";
import { common } from "../../i18n/common.ts";
import { describeEvent } from "../../i18n/events.ts";
import { formatTime, nameOf, nameTeam } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { LogEvent } from "../../state/events.ts";
import { listMessages, listReceived, type Message } from "../../state/messages.ts";
import { useTap } from "../../ui/useTap.ts";
import { Field } from "../command/Field.tsx";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { Compose } from "./Compose.tsx";
import { inbox } from "./inboxTexts.ts";
import { scene } from "./texts.ts";

const PAGE = 50;

export default function LogScreen({ session, args }: ScreenProps) {
  const { situation, device, plan } = session;
  const [text, setText] = useState("");
  const [most, setMost] = useState(PAGE);
  const tap = useTap();
  useEffect(() => followTopic("scene:log"), []);
  if (!situation) return <NoSituation session={session} />;
  if (args[0] === "send" && may(session, "command")) return <Compose session={session} />;
  const { events } = situation;
  const visible = may(session, "chief") ? listMessages(events) : listReceived(events, device);
  const messages = new Map(visible.map((message) => [message.event.id, message]));
  const lines = events
    .filter(
      ({ id, type }) => type === "log.line" || type.startsWith("incident.") || messages.has(id),
    )
    .reverse();
  const add = async () =>
    (await record(session, { type: "log.line", data: { text: text.trim() } })) && setText("");
  const mayUndo = ({ type, author }: LogEvent) =>
    author.phone === device.phone && !type.startsWith("incident.");
  return (
    <>
      <h1>{screenNames.log}</h1>
      {may(session, "command") && (
        <a class="button" href={href("log", "send")}>
          {scene.compose}
        </a>
      )}
      <Field label={scene.line} kind="words" value={text} onChange={setText} />
      <button type="button" class="primary" disabled={!text.trim()} onClick={tap(add)}>
        {scene.add}
      </button>
      {lines.length === 0 && <p>{scene.empty}</p>}
      <ol class="stack">
        {lines.slice(0, most).map((event) => {
          const message = messages.get(event.id);
          return (
            <li class="card" key={event.id}>
              <p class="muted">
                <b>{formatTime(plan, event.time)}</b>
                {` ${event.author.name} · ${nameTeam(plan, event.author)}`}
                {event.status === "unsent" && <b> · {common.unsent}</b>}
              </p>
              {message ? (
                <Sent session={session} message={message} />
              ) : (
                <p>
                  {event.type === "log.line" ? String(event.data.text) : describeEvent(plan, event)}
                </p>
              )}
              {mayUndo(event) && (
                <button type="button" onClick={tap(() => record(session, retracting(event)))}>
                  {common.undo}
                </button>
              )}
            </li>
          );
        })}
      </ol>
      {lines.length > most && (
        <button type="button" onClick={() => setMost(most + PAGE)}>
          {scene.older}
        </button>
      )}
    </>
  );
}

function Sent({ session, message }: { session: Session; message: Message }) {
  const { plan, device } = session;
  const { text, to, task } = message.event.data;
  const own = message.done.get(device.phone);
  const tap = useTap();
  return (
    <>
      <p>
        {`${task ? inbox.task : inbox.message} → ${nameOf(plan.checklists, to) || scene.everyone}: `}
        <b>{text}</b>
      </p>
      {message.read.size === 0 && may(session, "chief") && (
        <p class="notice warning">{scene.unread}</p>
      )}
      {(["read", "done"] as const).map((state) => {
        const names = [...message[state].values()].map(({ author, time }) =>
          [author.name, author.team && `(${author.team})`, formatTime(plan, time)]
            .filter(Boolean)
            .join(" "),
        );
        return names.length > 0 && <p key={state}>{`✓ ${inbox[state]}: ${names.join(", ")}`}</p>;
      })}
      {own && (
        <button type="button" onClick={tap(() => record(session, retracting(own)))}>
          {`${common.undo}: ${inbox.done}`}
        </button>
      )}
    </>
  );
}
