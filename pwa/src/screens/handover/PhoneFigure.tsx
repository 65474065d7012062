/** The first question, answered from this phone alone, for when the server cannot be asked. */

import { may, readNow, type Session } from "../../app/session.ts";
import { formatDuration, formatTime, nameTeam } from "../../i18n/format.ts";
import { countUnaccounted } from "../../state/activation.ts";
import { listSources } from "../../state/carried/shown.ts";
import { Counts } from "../../state/count/counts.ts";
import { listCarried } from "./notes.ts";
import { unconfirmed } from "./noteTexts.ts";

/** Nothing, unless the phone has counts that were handed over. */
export function PhoneFigure({ session }: { session: Session }) {
  const { situation } = session;
  if (!situation || !may(session, "counter") || !listCarried(session, "counts")[0]) return null;
  const missing = situation.incident && countUnaccounted(situation.incident);
  const counts = new Counts(situation.events);
  const tagged = [...counts.trails.values()].filter((trail) => !trail.at(-1)?.data.bystander);
  const untagged = session.plan.posts
    .flatMap((post) => counts.listPresent(post.id))
    .filter((count) => counts.untagged.includes(count));
  return (
    <section class="card handover-figure">
      <h2>{missing === undefined ? unconfirmed.accounted : unconfirmed.unaccounted}</h2>
      <p>
        <strong>{missing ?? tagged.length}</strong>
        {missing !== undefined && unconfirmed.onBoard(missing + tagged.length)}
        {untagged.length > 0 && unconfirmed.untagged(untagged.length)}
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
