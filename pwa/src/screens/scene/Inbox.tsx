/** Command's messages and tasks for this phone, on whatever screen it is. */

import "./Inbox.css";
import { useEffect } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { formatTime } from "../../i18n/format.ts";
import { isOpen, listReceived } from "../../state/messages.ts";
import { useTap } from "../../ui/useTap.ts";
import { inbox } from "./inboxTexts.ts";

export function Inbox({ session, screen }: { session: Session; screen: string }) {
  const { device, plan, situation } = session;
  const tap = useTap();
  const open = listReceived(situation?.events ?? [], device).filter((m) => isOpen(m, device));
  const unread = open.findLast(({ read }) => !read.has(device.phone));
  useEffect(() => {
    if (unread && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
  }, [unread?.event.id]);
  // A task that was read waits with the checklist and the log, and leaves other screens free.
  const first = unread ?? (screen === "list" ? open[0] : undefined);
  const shown = screen === "log" ? open : first ? [first] : [];
  const acknowledge = (message: string, state: string) =>
    tap(() => record(session, { type: "message.ack", data: { message, state } }));
  return shown.map(({ event: { id, data, author, time }, read }) => {
    const fresh = !read.has(device.phone);
    return (
      <div class={fresh && screen !== "log" ? "notice inbox inbox-new" : "notice inbox"} key={id}>
        <p role={fresh ? "alert" : undefined}>
          {`${data.task ? inbox.task : inbox.message} · ${author.name} ${formatTime(plan, time)}: `}
          <b>{data.text}</b>
        </p>
        <div class="row">
          <button
            type="button"
            class={fresh ? "primary" : undefined}
            onClick={acknowledge(id, fresh ? "read" : "done")}
          >
            {fresh ? inbox.read : inbox.done}
          </button>
          {open.length > shown.length && (
            <a class="button" href={href("log")}>
              {inbox.more(open.length)}
            </a>
          )}
        </div>
      </div>
    );
  });
}
