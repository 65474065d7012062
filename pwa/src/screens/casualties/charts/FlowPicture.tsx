import "./FlowPicture.css";
import { nameOf } from "../../../i18n/format.ts";
import { EXITS } from "../../../state/count/counts.ts";
import type { Plan } from "../../../state/plan.ts";
import { type CasualtiesAnswer, type Stop, sum } from "../answer.ts";
import { nameStop } from "../names.ts";
import { texts } from "../texts.ts";
import { drawRibbons, ROW, WIDTH } from "./ribbons.ts";
import { Legend, Tally } from "./Tally.tsx";

const NOBODY = { red: 0, yellow: 0, green: 0, black: 0 };

const keyOf = ({ kind, id }: Stop) => `${kind} ${id}`;

/** Who is where, and how they got there. `answer` is from `/incidents/ID/casualties`. */
export function FlowPicture({ plan, answer }: { plan: Plan; answer: CasualtiesAnswer }) {
  const { links, casualties } = answer;
  const linked = new Set(links.flatMap((link) => [keyOf(link.from), keyOf(link.to)]));
  const posts = answer.posts
    .map(({ post, stale }) => {
      const stop: Stop = { kind: "post", id: post };
      return { stop, stale, people: casualties.by_place[post] ?? NOBODY };
    })
    .filter(
      (row) => !EXITS.includes(row.stop.id) || sum(row.people) || linked.has(keyOf(row.stop)),
    );
  const ends = answer.destinations.map((stop) => ({ stop, stale: false, people: stop.sent }));
  const rows = [...posts, ...ends.filter((row) => sum(row.people))];
  const findRow = (stop: Stop) => rows.findIndex((row) => keyOf(row.stop) === keyOf(stop));
  const moves = links.map((link) => ({ ...link, from: findRow(link.from), to: findRow(link.to) }));
  const transit = casualties.by_place.in_transit ?? NOBODY;
  return (
    <figure class="stack">
      <figcaption class="muted">{texts.flowHelp}</figcaption>
      <Legend />
      <div class="flow">
        <svg
          viewBox={`0 0 ${WIDTH} ${rows.length * ROW}`}
          preserveAspectRatio="none"
          aria-hidden="true"
        >
          {drawRibbons(moves).map(({ colour, path }) => (
            <path key={path} d={path} data-colour={colour} />
          ))}
        </svg>
        <ol>
          {rows.map(({ stop, stale, people }) => (
            <li key={keyOf(stop)} data-kind={stop.kind}>
              <span>
                <b>{nameStop(plan, stop)}</b>{" "}
                {stale ? (
                  <b class="cas-warn">⚠ {texts.silent}</b>
                ) : (
                  stop.kind === "post" && <span class="muted">{nameOf(plan.posts, stop.id)}</span>
                )}
              </span>
              {sum(people) ? <Tally colours={people} /> : <i class="muted">{texts.nobody}</i>}
            </li>
          ))}
        </ol>
      </div>
      <p class="cas-chips">
        <b>{texts.inTransit}:</b> {sum(transit) ? <Tally colours={transit} /> : texts.nobody}
      </p>
      {links.length > 0 && (
        <details>
          <summary>{texts.moves}</summary>
          <ul class="stack">
            {links
              .toSorted(
                (a, b) => findRow(a.from) - findRow(b.from) || findRow(a.to) - findRow(b.to),
              )
              .map(({ from, to, people }) => (
                <li key={keyOf(from) + keyOf(to)}>
                  {nameStop(plan, from)} → {nameStop(plan, to)} <Tally colours={people} />
                </li>
              ))}
          </ul>
        </details>
      )}
    </figure>
  );
}
