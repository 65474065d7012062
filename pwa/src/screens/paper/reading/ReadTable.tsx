import "./ReadTable.css";
import { useState } from "preact/hooks";
import { colourNames } from "../../../i18n/events.ts";
import { formatTime } from "../../../i18n/format.ts";
import type { Plan } from "../../../state/plan.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { COLUMNS } from "../sheets.ts";
import { paper } from "../texts.ts";

import { type Corrections, setMeaning, setRole } from "./corrections.ts";
import { namePlace } from "./places.ts";
import type { Line, Problem, Review, TableRow } from "./review.ts";
import { Totals } from "./Totals.tsx";
import { meaningNames, reading, roleNames } from "./texts.ts";

interface Props {
  plan: Plan;
  review: Review;
  /** Which of the review's tables. */
  index: number;
  corrections: Corrections;
  onCorrect(corrections: Corrections): unknown;
}

const ROWS_AT_ONCE = 100;

function listMeanings(): [string, string][] {
  const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
  return [
    ...Object.entries(meaningNames),
    ...COLUMNS.map((c): [string, string] => [c, reading.tagsOf(capital(colourNames[c]))]),
    ...COLUMNS.map((c): [string, string] => [
      `tick_${c}`,
      reading.ticksOf(capital(colourNames[c])),
    ]),
  ];
}

/** One table of a file: its own cells, and beside each row what was made of it. */
export function ReadTable({ plan, review, index, corrections, onCorrect }: Props) {
  const [shown, setShown] = useState(ROWS_AT_ONCE);

  const table = review.tables?.[index];
  if (!table) return null;
  const lines = review.counts.filter((line) => line.table === index);
  const problems = review.problems.filter(({ sheet }) => sheet === table.sheet);
  const mixed = new Set(review.counts.map((line) => namePlace(plan, line))).size > 1;
  const several = review.tables?.length !== 1;
  const name = table.sheet || reading.table(index + 1);
  const headed = table.rows.findIndex(({ role }) => role === "heading");

  const nameRow = ({ row, role }: TableRow, place: number) => {
    if (role === "heading" || place < headed) return row;
    const chosen = corrections.rows.find((one) => one.table === index && one.row === row);
    const counts = (chosen?.role ?? role) === "count";
    const next = chosen ? undefined : counts ? "left_out" : "count";
    return (
      <label>
        {row}
        <input
          type="checkbox"
          aria-label={reading.countRow(row)}
          checked={counts}
          onChange={() => onCorrect(setRole(corrections, index, row, next))}
        />
      </label>
    );
  };

  return (
    <section class="stack">
      {several && <h4>{name}</h4>}
      {several && lines.length > 0 && <Totals lines={lines} />}
      <div class="paper-read">
        <table aria-label={name}>
          <thead>
            <tr>
              <th scope="col">{reading.row}</th>
              <th scope="col" class="paper-result">
                {reading.readAs}
              </th>
              {table.columns.map(({ column, letter, meaning }) => (
                <th key={column} scope="col">
                  {letter}
                  {meaning && (
                    <select
                      aria-label={reading.column(letter)}
                      value={
                        corrections.columns.find((c) => c.table === index && c.column === column)
                          ?.meaning ?? meaning
                      }
                      onChange={({ currentTarget }) =>
                        onCorrect(setMeaning(corrections, index, column, currentTarget.value))
                      }
                    >
                      {listMeanings().map(([key, label]) => (
                        <option key={key} value={key}>
                          {label}
                        </option>
                      ))}
                    </select>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, shown).map((row, place) => {
              const own = problems.filter(
                (p) =>
                  p.row === row.row &&
                  (!p.letter || table.columns.some((c) => c.letter === p.letter)),
              );
              const counted = lines.filter((line) => line.row === row.row);
              return (
                <tr key={row.row} data-role={row.role}>
                  <th scope="row">{nameRow(row, place)}</th>
                  <td class="paper-result">
                    {counted.map((line, n) => (
                      <Counted key={n} plan={plan} line={line} placed={mixed} />
                    ))}
                    {!counted.length && <span class="muted">{roleNames[row.role]}</span>}
                    <Mark problems={own} />
                  </td>

                  {table.columns.map(({ column, letter }, n) => (
                    <td
                      key={column}
                      class={
                        own.some((p) => p.letter === letter) ? "paper-cell doubted" : "paper-cell"
                      }
                    >
                      {isUsed(row, column) ? row.cells[n] : <s>{row.cells[n]}</s>}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {table.rows.length > shown && (
        <button type="button" onClick={() => setShown(shown * 3)}>
          {reading.showMore(table.rows.length - shown)}
        </button>
      )}
    </section>
  );
}

function isUsed({ role, passed }: TableRow, column: number): boolean {
  return !passed.includes(column) && !["remark", "unused", "struck", "left_out"].includes(role);
}

function Counted({ plan, line, placed }: { plan: Plan; line: Line; placed: boolean }) {
  const { colour, tag, approximate } = line.data;
  return (
    <div>
      <Triage colour={colour} /> <b>{tag ?? paper.noTag}</b>{" "}
      <span>{`${approximate ? "≈ " : ""}${formatTime(plan, line.time)}`}</span>{" "}
      {placed && <span class="muted">{namePlace(plan, line)}</span>}
    </div>
  );
}

function Mark({ problems }: { problems: Problem[] }) {
  if (!problems.length) return null;
  const word = problems.some(({ error }) => error) ? reading.error : reading.warning;
  return <div class="paper-mark">{word}</div>;
}
