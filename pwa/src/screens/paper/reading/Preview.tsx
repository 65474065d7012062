import type { ComponentChildren } from "preact";
import { colourNames } from "../../../i18n/events.ts";
import { formatTime, nameOf } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import type { Colour } from "../../../state/count/tags.ts";
import type { Plan } from "../../../state/plan.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { paper, statusNames } from "../texts.ts";
import { formatMoment } from "../times.ts";
import { namePlace } from "./places.ts";
import type { Line, Problem, Review, Spot, Status } from "./review.ts";
import { Totals } from "./Totals.tsx";
import { reading } from "./texts.ts";

interface Props {
  plan: Plan;
  review: Review;
  /** The keys of counts to enter although they seem to be in the log. */
  anyway: string[];
  onAnyway?(keys: string[]): unknown;
  /** The file as it was read, which lists the new counts too. */
  children?: ComponentChildren;
}

const MOST_PROBLEMS = 50;
const DOUBTFUL: Status[] = ["alike", "undone"];

function nameSpot({ sheet, row, column, letter }: Spot): string {
  const field = column === "start" || column === "end";
  const where = field ? paper[column] : column && colourNames[column as Colour];
  const cell = letter && !where && reading.column(letter).replace(/^./, (c) => c.toLowerCase());
  const name = [sheet, where, row && paper.row(row), cell].filter(Boolean).join(", ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function Preview({ plan, review, anyway, onAnyway, children }: Props) {
  const tap = useTap();
  const { problems, counts } = review;
  const times = counts.map(({ time }) => time).sort();
  const span = new Set([times[0], times.at(-1)].map((time) => time && formatMoment(plan, time)));
  const offer = (label: string, keys: string[]) =>
    onAnyway && (
      <button type="button" onClick={tap(() => onAnyway(keys))}>
        {label}
      </button>
    );
  const override = ({ key, status }: Line) => {
    const others = anyway.filter((other) => other !== key);
    if (status === "new" && anyway.includes(key)) return offer(paper.leaveOut, others);
    if (!["recorded", ...DOUBTFUL].includes(status)) return undefined;
    return offer(status === "alike" ? paper.another : paper.anyway, [...others, key]);
  };
  return (
    <>
      <Problems title={paper.errors} kind="alarm" problems={problems.filter((p) => p.error)} />
      <Problems title={paper.warnings} kind="warning" problems={problems.filter((p) => !p.error)} />
      {counts.length > 0 && (
        <div class="card">
          <h3>{[...new Set(counts.map((line) => namePlace(plan, line)))].join(", ")}</h3>
          <p>{[...span].join(" – ")}</p>
          <Totals lines={counts} />
          {counts.some(({ data }) => data.approximate) && <p>{paper.derived}</p>}
        </div>
      )}
      {children}
      {(Object.keys(statusNames) as Status[]).map((status) => {
        const lines = counts.filter((line) => line.status === status);
        if (!lines.length) return null;
        return (
          <details
            key={status}
            open={
              (status === "new" && (!children || anyway.length > 0)) || DOUBTFUL.includes(status)
            }
          >
            <summary>{`${statusNames[status]}: ${lines.length}`}</summary>
            {status === "undone" &&
              lines.length > 1 &&
              offer(paper.allAgain, [...anyway, ...lines.map(({ key }) => key)])}
            <ul>
              {lines.map((line, n) => (
                <li key={`${line.key} ${n}`} class="paper-count">
                  <Facts plan={plan} line={line} />
                  {override(line)}
                </li>
              ))}
            </ul>
          </details>
        );
      })}
    </>
  );
}

function Facts({ plan, line }: { plan: Plan; line: Line }) {
  const { data, twin } = line;
  const to = data.destination && nameOf([...plan.posts, ...plan.destinations], data.destination);
  const facts = [
    nameSpot(line),
    to ? `${namePlace(plan, line)} → ${to}` : namePlace(plan, line),
    data.bystander && paper.notOnBoard,
    twin && `${twin.by} ${twin.approximate ? "≈ " : ""}${formatTime(plan, twin.time)}`,
  ];
  return (
    <>
      <Triage colour={data.colour} />
      <b>{data.tag ?? paper.noTag}</b>
      <span>{`${data.approximate ? "≈ " : ""}${formatTime(plan, line.time)}`}</span>
      <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
    </>
  );
}

function Problems({ title, kind, problems }: { title: string; kind: string; problems: Problem[] }) {
  if (!problems.length) return null;
  return (
    <section class={`notice ${kind}`}>
      <h3>{title}</h3>
      <ul class="stack">
        {problems.slice(0, MOST_PROBLEMS).map((problem) => {
          const text = [nameSpot(problem), say(problem.message)].filter(Boolean).join(": ");
          return <li key={text}>{text}</li>;
        })}
      </ul>
      {problems.length > MOST_PROBLEMS && <p>{paper.andMore(problems.length - MOST_PROBLEMS)}</p>}
    </section>
  );
}
