import "./TimePlot.css";
import { formatTime } from "../../../i18n/format.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import type { Plan } from "../../../state/plan.ts";
import { type CasualtiesAnswer, type Point, sum } from "../answer.ts";
import { texts } from "../texts.ts";
import { Legend } from "./Tally.tsx";

/** The last figures run on past the last count, so that they have a width. */
const COUNTED_WIDTH = 96;

/** People by colour, stacked, against the number on board. */
export function TimePlot({ plan, answer }: { plan: Plan; answer: CasualtiesAnswer }) {
  const { series, incident } = answer;
  const [first, last] = [series[0], series.at(-1)];
  if (!first || !last) return <p class="muted">{texts.nothingYet}</p>;
  const start = Date.parse(first.time);
  const length = Date.parse(last.time) - start;
  const top = roundUp(Math.max(incident.on_board ?? 0, sum(last)));
  const y = (people: number) => 100 - (100 * people) / top;
  const x = (point: Point) => (COUNTED_WIDTH * (Date.parse(point.time) - start)) / (length || 1);
  const steps = (read: (point: Point) => number) =>
    `M0 100${series.map((point) => `H${x(point)}V${y(read(point))}`).join("")}H100`;
  const stacked = COLOURS.map((colour, index) => {
    const below = COLOURS.slice(0, index + 1);
    return { colour, path: steps((point) => below.reduce((n, each) => n + point[each], 0)) };
  });
  const [from, to] = [formatTime(plan, first.time), formatTime(plan, last.time)];
  return (
    <figure class="stack">
      <div class="plot">
        <div class="plot-people" aria-hidden="true">
          <span>{top}</span>
          <span>{top / 2}</span>
          <span>0</span>
        </div>
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          role="img"
          aria-label={texts.plotSummary(from, to, last.accounted)}
        >
          <path class="plot-grid" d="M0 0H100M0 50H100" />
          {stacked.toReversed().map(({ colour, path }) => (
            <path key={colour} data-colour={colour} d={`${path}V100z`} />
          ))}
          <path class="plot-halo" d={steps((point) => point.evacuated)} />
          <path class="plot-line" d={steps((point) => point.evacuated)} />
          {incident.on_board !== null && (
            <path class="plot-line plot-dashed" d={`M0 ${y(incident.on_board)}H100`} />
          )}
        </svg>
        <div class="plot-times" aria-hidden="true">
          <span>{from}</span>
          {to !== from && <span>{to}</span>}
        </div>
      </div>
      <Legend colours={last} />
      <p class="cas-chips">
        <span class="plot-key">
          {texts.evacuated} {last.evacuated}
        </span>
        {incident.on_board !== null && (
          <span class="plot-key plot-dashed">
            {texts.onBoard} {incident.on_board}
          </span>
        )}
      </p>
    </figure>
  );
}

/** To an even figure that reads well on an axis. */
function roundUp(people: number): number {
  const step = people < 20 ? 2 : people < 200 ? 20 : 100;
  return (Math.floor(people / step) + 1) * step;
}
