/** The running tally in the paper sheet's four columns, and the line for the radio. */

import "./TallyPage.css";
import { href } from "../../../app/router.ts";
import { colourNames, eventWords } from "../../../i18n/events.ts";
import { formatCountTime, formatTime } from "../../../i18n/format.ts";
import { type Figures, sumByColour, sumFigures } from "../../../state/count/counts.ts";
import type { Count } from "../../../state/count/model.ts";
import { COLOURS, normaliseTag } from "../../../state/count/tags.ts";
import { SHAPES } from "../../../ui/Triage.tsx";
import { Ways } from "../../handover/Ways.tsx";
import { nameWho } from "../Entry.tsx";
import { Radio } from "../Here.tsx";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import { findStated } from "./FiguresPage.tsx";
import { Page } from "./Page.tsx";

export function TallyPage({ desk }: { desk: Desk }) {
  const { session, station, known } = desk;
  const { post } = station;
  const stated = (["estimate", "headcount"] as const).flatMap((kind) => {
    const found = findStated(desk, kind);
    return found
      ? { ...found, label: kind === "estimate" ? count.estimate : count.headcountRow }
      : [];
  });
  const links = [
    post === "SLY" && [href("count", "estimate"), count.estimate],
    [href("count", "present"), count.reassess],
    [href("count", "recent"), count.recent],
    [href("count", "headcount"), count.headcount],
  ].filter((link) => link !== false);
  const [came, left] = [known.listPassed(post, "in"), known.listPassed(post, "out")];
  const present = known.listPresent(post);
  const unarrived = countLacking(left, came);
  const movedOn = countLacking(came, [...left, ...present]);
  return (
    <Page desk={desk} title={count.overview}>
      <Radio desk={desk} />
      <div class="row">
        {links.map(([address, label]) => (
          <a class="button" key={address} href={address}>
            {label}
          </a>
        ))}
      </div>
      <Ways captioned />
      <table class="count-table">
        <thead>
          <tr>
            <th scope="col">{count.total}</th>
            <Heads />
          </tr>
        </thead>
        <Row label={count.present} figures={sumByColour(present)} />
        <Row label={count.in} figures={sumByColour(came)} />
        <Row label={count.out} figures={sumByColour(left)} />
        {stated.map(({ label, time, figures }) => (
          <Row key={label} label={label} time={formatTime(session.plan, time)} figures={figures} />
        ))}
      </table>
      {unarrived > 0 && <p>{count.unarrived(unarrived)}</p>}
      {movedOn > 0 && <p>{count.movedOn(movedOn)}</p>}
      <Sheet desk={desk} />
    </Page>
  );
}

/** How many of the tags in one list the other lacks: why the table's rows do not add up. */
function countLacking(counts: Count[], others: Count[]): number {
  const tags = new Set(others.map(({ data }) => normaliseTag(data.tag ?? "")));
  return counts.filter(({ data }) => data.tag && !tags.has(normaliseTag(data.tag))).length;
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
function Sheet({ desk: { session, station, known } }: { desk: Desk }) {
  const passed = known.listPassed(station.post, station.direction);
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
                  {entry && nameWho(entry)}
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
