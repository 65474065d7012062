/** The first question, answered from this phone alone, for when the server cannot be asked. */

import { may, readNow, type Session } from "../../app/session.ts";
import { formatDuration, formatTime, nameTeam } from "../../i18n/format.ts";
import { listSources } from "../../state/carried/shown.ts";
import { takeCensus } from "../casualties/own.ts";
import { listCarried } from "./notes.ts";
import { unconfirmed } from "./noteTexts.ts";

/** Nothing, unless the phone has counts that were handed over. */
export function PhoneFigure({ session }: { session: Session }) {
  const { situation } = session;
  if (!situation || !may(session, "counter") || !listCarried(session, "counts")[0]) return null;
  const { accounted, unaccounted, untagged } = takeCensus(session.plan, situation).casualties;
  return (
    <section class="card handover-figure">
      <h2>{unaccounted === null ? unconfirmed.accounted : unconfirmed.unaccounted}</h2>
      <p>
        <strong>{unaccounted ?? accounted}</strong>
        {unaccounted !== null && unconfirmed.onBoard(unaccounted + accounted)}
        {untagged > 0 && unconfirmed.untagged(untagged)}
      </p>
      <Sources session={session} />
    </section>
  );
}

function Sources({ session }: { session: Session }) {
  const { plan, account } = session;
  const events = listCarried(session, "counts");
  return (
    <div class="handover-unconfirmed">
      <b>{unconfirmed.includes(events.length)}</b>
      <ul>
        {listSources(events).map(({ author, events, known }) => (
          <li key={author.phone}>
            {`${events} ${unconfirmed.from(author.name)} `}
            <div class="muted">
              {unconfirmed.source(
                nameTeam(plan, author),
                formatTime(plan, known),
                formatDuration(readNow(account) - known),
              )}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
