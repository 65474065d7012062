/** The first question, answered from this phone alone, for when the server cannot be asked. */

import { may, type Session } from "../../app/session.ts";
import { countUnaccounted } from "../../state/activation.ts";
import { Counts } from "../../state/count/counts.ts";
import { unconfirmed } from "./texts.ts";
import { listCarriedCounts, Unconfirmed } from "./Unconfirmed.tsx";

/** Nothing, unless the phone has counts that were handed over. */
export function PhoneFigure({ session }: { session: Session }) {
  const { situation } = session;
  if (!situation || !may(session, "counter") || !listCarriedCounts(session)[0]) return null;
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
      <Unconfirmed session={session} />
    </section>
  );
}
