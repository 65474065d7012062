/** What figures say of the counts in them that came by hand-over. */

import "./Handover.css";
import { readNow, type Session } from "../../app/session.ts";
import { formatDuration, formatTime, nameTeam } from "../../i18n/format.ts";
import { isCarried, isCount, listSources } from "../../state/carried/shown.ts";
import type { LogEvent } from "../../state/events.ts";
import { unconfirmed } from "./texts.ts";

/** Retractions too, since they change the figures as much. */
export function listCarriedCounts({ log, situation }: Session): LogEvent[] {
  const place = situation?.incident?.id;
  const undoing = log.events.filter(
    (e) => isCarried(e) && e.type === "retract" && e.audience === "counts",
  );
  const standing = situation?.events.filter((e) => isCarried(e) && isCount(e)) ?? [];
  return [...standing, ...undoing.filter((event) => log.timeline.place(event) === place)];
}

export function Unconfirmed({ session }: { session: Session }) {
  const { plan, account } = session;
  const events = listCarriedCounts(session);
  if (events.length === 0) return null;
  return (
    <div class="handover-unconfirmed">
      <b>{unconfirmed.includes(events.length)}</b>
      <ul>
        {listSources(events).map(({ author, events, known }) => (
          <li key={author.phone}>
            {unconfirmed.source(
              events,
              `${author.name} (${nameTeam(plan, author)})`,
              formatTime(plan, known),
              formatDuration(readNow(account) - known),
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
