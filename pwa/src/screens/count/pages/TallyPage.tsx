/** The running tally in the paper sheet's four columns, and the line for the radio. */

import "./TallyPage.css";
import { href } from "../../../app/router.ts";
import { readNow } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { colourNames, eventWords } from "../../../i18n/events.ts";
import { formatCountTime, formatTime } from "../../../i18n/format.ts";
import { type Figures, sumByColour, sumFigures } from "../../../state/count/counts.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import { SHAPES } from "../../../ui/Triage.tsx";
import { type Desk, namePost } from "../station.ts";
import { colourCounts, count } from "../texts.ts";
import { findStated } from "./FiguresPage.tsx";
import { Page } from "./Page.tsx";

export function describeCover({ session: { plan, account }, whole }: Desk): string {
  return whole
    ? count.wholePost(formatTime(plan, account.lastSync))
    : count.phoneAlone(formatTime(plan, readNow(account)));
}

function composeRadioLine(desk: Desk): string {
  const { session, tallied } = desk;
  const { post, direction } = desk.station;
  const passed = tallied.listPassed(post, direction);
  const figures = sumByColour(passed);
  // A number that wraps away from its colour is read out with the wrong one.
  const colours = COLOURS.map((colour) =>
    colourCounts[colour](figures[colour]).replace(" ", "\u00a0"),
  ).join(", ");
  const untagged = passed.filter(({ data }) => !data.tag).length;
  const bystanders = passed.filter(({ data }) => data.bystander).length;
  const remains = tallied.countRemains(post);
  return [
    session.situation?.exercise && `${common.exercise}.`,
    `${namePost(session.plan, post)}, ${passed.length} ${eventWords[direction]}: ${colours}.`,
    untagged && count.ofThemUntagged(untagged),
    bystanders && count.ofThemBystanders(bystanders),
    remains && count.remainsApart(remains),
    describeCover(desk),
  ]
    .filter(Boolean)
    .join(" ");
}

export function TallyPage({ desk }: { desk: Desk }) {
  const { session, station, tallied } = desk;
  const { post } = station;
  const stated = (["estimate", "headcount"] as const).flatMap((kind) => {
    const found = findStated(desk, kind);
    return found
      ? { ...found, label: kind === "estimate" ? count.estimate : count.headcountRow }
      : [];
  });
  const links = [
    post === "SLY" && ["estimate", count.estimate],
    ["present", count.reassess],
    ["headcount", count.headcount],
    ["recent", count.recent],
  ].filter((link) => link !== false);
  return (
    <Page desk={desk} title={count.overview}>
      <section class="notice">
        <h2>{count.radio}</h2>
        <p class="count-radio">{composeRadioLine(desk)}</p>
      </section>
      <table class="count-table">
        <thead>
          <tr>
            <th scope="col">{count.total}</th>
            <Heads />
          </tr>
        </thead>
        <Row label={count.in} figures={sumByColour(tallied.listPassed(post, "in"))} />
        <Row label={count.out} figures={sumByColour(tallied.listPassed(post, "out"))} />
        <Row label={count.present} figures={sumByColour(tallied.listPresent(post))} />
        {stated.map(({ label, time, figures }) => (
          <Row key={label} label={label} time={formatTime(session.plan, time)} figures={figures} />
        ))}
      </table>
      <div class="row">
        {links.map(([page = "", label]) => (
          <a class="button" key={page} href={href("count", page)}>
            {label}
          </a>
        ))}
      </div>
      <Sheet desk={desk} />
    </Page>
  );
}

function Heads({ named }: { named?: boolean }) {
  return COLOURS.map((colour) => (
    <th scope="col" class="triage" data-colour={colour} key={colour}>
      <span aria-hidden="true">{SHAPES[colour]}</span>
      <div class={named ? undefined : "visually-hidden"}>{colourNames[colour]}</div>
    </th>
  ));
}

/** A row with a time is someone's word at that moment, and is set apart from what is counted. */
function Row({ label, time, figures }: { label: string; time?: string; figures: Figures }) {
  return (
    <tbody class={time && "count-stated"}>
      <tr>
        <th scope="row">
          {label}: {sumFigures(figures)} {time && <div>{time}</div>}
        </th>
        {COLOURS.map((colour) => (
          <td key={colour}>{figures[colour]}</td>
        ))}
      </tr>
    </tbody>
  );
}

/** Tag numbers down four columns, with the time at every fifth, as on paper. */
function Sheet({ desk: { session, station, tallied } }: { desk: Desk }) {
  const passed = tallied.listPassed(station.post, station.direction);
  const columns = COLOURS.map((colour) => passed.filter(({ data }) => data.colour === colour));
  const length = Math.max(...columns.map((column) => column.length));
  if (length === 0) return null;
  return (
    <>
      <h2>
        {count.sheet} · {eventWords[station.direction]}
      </h2>
      <table class="count-table count-sheet">
        <thead>
          <tr>
            <Heads named />
          </tr>
        </thead>
        <tbody>
          {Array.from({ length }, (_, row) => (
            <tr key={row}>
              {columns.map(({ [row]: entry }, column) => (
                <td key={column}>
                  {entry && (entry.data.tag ?? count.noTag)}
                  {entry && row % 5 === 4 && (
                    <div class="muted">{formatCountTime(session.plan, entry)}</div>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
