import "./FlowPicture.css";
import { EXITS } from "../../../state/count/counts.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import type { Plan } from "../../../state/plan.ts";
import { type CasualtiesAnswer, type Colours, type Stop, sum } from "../answer.ts";
import { nameStop } from "../names.ts";
import { texts } from "../texts.ts";
import { Legend, Tally } from "./Tally.tsx";

const NOBODY = { red: 0, yellow: 0, green: 0, black: 0 };

const keyOf = ({ kind, id }: Stop) => `${kind} ${id}`;

/** Who is where, as bars to one scale, and where those who came to each place came from. */
export function FlowPicture({ plan, answer }: { plan: Plan; answer: CasualtiesAnswer }) {
  const { links, casualties } = answer;
  const describe = (stop: Stop, people: Colours = NOBODY, stale = false) => {
    const sources = links
      .filter(({ to }) => keyOf(to) === keyOf(stop))
      .map((link) => `${nameStop(plan, link.from)}\u00a0${sum(link.people)}`);
    return { key: keyOf(stop), name: nameStop(plan, stop), people, stale, sources };
  };
  const transit = casualties.by_place.in_transit ?? NOBODY;
  const rows = [
    ...answer.posts
      .filter(({ post }) => !EXITS.includes(post) || sum(casualties.by_place[post] ?? NOBODY))
      .map(({ post, stale }) =>
        describe({ kind: "post", id: post }, casualties.by_place[post], stale),
      ),
    { key: "", name: texts.inTransit, people: transit, stale: false, sources: [] },
    ...answer.destinations.filter((to) => sum(to.sent)).map((to) => describe(to, to.sent)),
  ];
  const most = Math.max(1, ...rows.map(({ people }) => sum(people)));
  return (
    <figure class="flow stack">
      <Legend />
      <ol>
        {rows.map(({ key, name, people, stale, sources }) => (
          <li key={key}>
            <span>
              <b>{name}</b> {stale && <b class="cas-warn">⚠ {texts.silent}</b>}
            </span>
            {sum(people) ? <Tally colours={people} /> : <i class="muted">{texts.nobody}</i>}
            <span class="flow-track">
              <span class="flow-bar" style={{ width: `${(100 * sum(people)) / most}%` }}>
                {COLOURS.filter((colour) => people[colour]).map((colour) => (
                  <span key={colour} data-colour={colour} style={{ flex: people[colour] }} />
                ))}
              </span>
            </span>
            {sources.length > 0 && (
              <span class="muted flow-from">{texts.cameFrom(sources.join(", "))}</span>
            )}
          </li>
        ))}
      </ol>
    </figure>
  );
}
