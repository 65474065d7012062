import "./TallySheet.css";
import { common } from "../../i18n/common.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatDate } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Plan } from "../../state/plan.ts";
import { SHAPES } from "../../ui/Triage.tsx";
import { COLUMNS, type Count, ROWS, type Sheet } from "./sheets.ts";
import { paper } from "./texts.ts";
import { formatClock } from "./times.ts";

interface Props {
  plan: Plan;
  sheet: Sheet;
  exercise: boolean;
  coverage?: string;
}

const NUMBERS = Array.from({ length: ROWS }, (_, index) => index + 1);
const MOST_NAMES = 4;

/** One A4 page, as in the plans' appendix. */
export function TallySheet({ plan, sheet, exercise, coverage }: Props) {
  const { counts } = sheet;
  const columns = COLUMNS.map((colour) => counts?.filter(({ data }) => data.colour === colour));
  const times = counts?.map(({ time }) => time).sort((a, b) => a - b) ?? [];
  const days = [...new Set(times.map((time) => formatDate(plan, time)))];
  const names = [...new Set(counts?.map(({ data, author }) => data.paper?.counter ?? author.name))];
  const more = names.length > MOST_NAMES ? ` +${names.length - MOST_NAMES}` : "";
  return (
    <section class="paper-sheet">
      <header>
        <h2>{paper.sheet}</h2>
        {exercise && <strong>{common.exercise}</strong>}
        <span>{say(plan.name)}</span>
      </header>
      <p>
        <b>{paper.post}:</b>
        {plan.posts.map(({ id, short }) => (
          <Box key={id} label={short} ticked={id === sheet.post} />
        ))}
        <span class="paper-line" />
      </p>
      <p>
        <b>{paper.direction}:</b>
        <Box label={paper.in} ticked={sheet.direction === "in"} />
        <Box label={paper.out} ticked={sheet.direction === "out"} />
        <Box label={paper.remains} ticked={!!sheet.remains} />
        <b>{paper.day}:</b>
        <span class="paper-line">{days.join(", ")}</span>
      </p>
      <p>{counts ? `${coverage} ${paper.legend}` : paper.instruction}</p>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((colour) => (
              <th key={colour} scope="col" class="triage" data-colour={colour}>
                {SHAPES[colour]} {colourNames[colour]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {NUMBERS.map((n) => (
            <tr key={n}>
              {COLUMNS.map((colour, c) => (
                <Cell key={colour} plan={plan} n={n} count={columns[c]?.[n - 1]} blank={!counts} />
              ))}
            </tr>
          ))}
          <tr>
            {COLUMNS.map((colour, c) => (
              <td key={colour}>
                {paper.total}: <b>{columns[c]?.length}</b>
              </td>
            ))}
          </tr>
        </tbody>
      </table>
      <p>
        <b>{paper.counter}:</b>
        <span class="paper-line">{names.slice(0, MOST_NAMES).join(", ") + more}</span>
      </p>
      <p>
        <b>{paper.number}</b>
        <span class="paper-line">{sheet.number}</span>
        <b>{paper.of}</b>
        <span class="paper-line">{sheet.of}</span>
        <strong>{paper.handTo}</strong>
      </p>
    </section>
  );
}

function Box({ label, ticked }: { label: string; ticked: boolean }) {
  return (
    <span>
      <span class="paper-box">{ticked ? "×" : "\u00a0"}</span> {label}
    </span>
  );
}

function Cell(props: { plan: Plan; n: number; count?: Count; blank: boolean }) {
  const { plan, n, count, blank } = props;
  const fifth = n % 5 === 0;
  const time = count && `${count.data.approximate ? "≈" : ""}${formatClock(plan, count.time)}`;
  return (
    <td>
      <div>
        <small>{fifth && `${n}.`}</small>
        <b>{count && `${count.data.tag ?? "x"}${count.data.bystander ? "*" : ""}`}</b>
        <small>{fifth && blank ? `${paper.clock} ___:___` : time}</small>
      </div>
    </td>
  );
}
