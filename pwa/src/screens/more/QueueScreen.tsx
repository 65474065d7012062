/** What has not reached the server, and why. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { syncNow } from "../../app/syncing.ts";
import { describeEvent } from "../../i18n/events.ts";
import { formatTime } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { isByUser } from "../../state/events.ts";
import type { StoredEvent } from "../../store/db.ts";
import { queueAgain } from "../../store/record.ts";
import type { ScreenProps } from "../screen.ts";
import { more } from "./texts.ts";

const SHOWN = 100;

export default function QueueScreen({ session }: ScreenProps) {
  const { stored, plan, account } = session;
  const list = (status: StoredEvent["status"]) =>
    stored.filter((event) => event.status === status).sort((a, b) => (b.own ?? 0) - (a.own ?? 0));
  const rejected = list("rejected");
  const unsent = list("unsent").filter(isByUser);
  return (
    <>
      <h1>{screenNames.queue}</h1>
      <p>
        {more.automatic}{" "}
        {account.lastSync > 0 && more.lastContact(formatTime(plan, account.lastSync))}
      </p>
      {rejected.length > 0 && (
        <section class="stack">
          <h2>{more.rejected}</h2>
          <p>{more.rejectedHelp}</p>
          <Entries session={session} events={rejected} />
          <button type="button" onClick={() => queueAgain(rejected).then(syncNow)}>
            {more.sendAgain}
          </button>
        </section>
      )}
      {unsent.length > 0 && (
        <section class="stack">
          <h2>{more.unsent}</h2>
          <button type="button" onClick={syncNow}>
            {more.tryNow}
          </button>
          <a class="button" href={href("rescue")}>
            {more.toFile}
          </a>
          <Entries session={session} events={unsent} />
        </section>
      )}
    </>
  );
}

function Entries({ session: { plan }, events }: { session: Session; events: StoredEvent[] }) {
  return (
    <ul class="stack">
      {events.slice(0, SHOWN).map((event) => (
        <li class={event.reason ? "notice warning" : "card"} key={event.id}>
          <p>
            <b>{formatTime(plan, event.time)}</b> {describeEvent(plan, event)} · {event.author.name}
          </p>
          {event.reason && <p lang="en">{event.reason}</p>}
        </li>
      ))}
      {events.length > SHOWN && <li>{more.andMore(events.length - SHOWN)}</li>}
    </ul>
  );
}
