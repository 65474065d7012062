/** The counter's first question: how many are here, and who has waited longest? */

import { href } from "../../app/router.ts";
import { readNow } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatTime } from "../../i18n/format.ts";
import { type Figures, sumByColour } from "../../state/count/counts.ts";
import type { Count } from "../../state/count/model.ts";
import { COLOURS } from "../../state/count/tags.ts";
import { MINUTE } from "../../state/events.ts";
import { namePost } from "../../state/plan.ts";
import { SHAPES } from "../../ui/Triage.tsx";
import { describeCarried } from "../handover/notes.ts";
import { nameWho } from "./Entry.tsx";
import type { Desk } from "./station.ts";
import { colourCounts, count } from "./texts.ts";

export function describeWait({ session, known }: Desk, person: Count): string {
  const { time, data } = known.findArrival(person);
  const minutes = Math.max(Math.floor((readNow(session.account) - time) / MINUTE), 0);
  return `${data.approximate ? "≈" : ""}${common.minutes(minutes).replace(" ", "\u00a0")}`;
}

function describeLongest(desk: Desk, [first]: Count[]): string | undefined {
  if (first?.data.colour !== "red") return undefined;
  return count.longest(`${nameWho(first)}, ${describeWait(desk, first)}`);
}

/** What the figures rest on. */
export function describeCover({ session, whole }: Desk): string {
  const carried = describeCarried(session, "counts");
  if (!whole) return carried ?? count.thisPhone;
  const synced = count.allAt(formatTime(session.plan, session.account.lastSync));
  return carried ? `${synced}. ${carried}` : synced;
}

/** A number that wraps away from its colour is read out with the wrong one. */
export function listFigures(figures: Figures): string {
  return COLOURS.map((colour) => colourCounts[colour](figures[colour]).replace(" ", "\u00a0")).join(
    ", ",
  );
}

export function Here({ desk }: { desk: Desk }) {
  const { known, station } = desk;
  const present = known.listPresent(station.post);
  const figures = sumByColour(present);
  const forDead = station.post === "SSL";
  const shown = COLOURS.filter((colour) => !forDead || colour === "black" || figures[colour] > 0);
  const otherwise = forDead ? `${count.remains}: ${known.countRemains(station.post)}` : count.noRed;
  return (
    <a class="count-here" href={href("count", "present")}>
      <span class="count-strip">
        <b>{count.present}</b>
        {shown.map((colour) => (
          <span class="triage triage-chip" data-colour={colour} key={colour}>
            <span aria-hidden="true">{SHAPES[colour]}</span>
            <span class="visually-hidden"> {colourNames[colour]} </span>
            {figures[colour]}
          </span>
        ))}
        <b aria-hidden="true">›</b>
      </span>{" "}
      <span>{describeLongest(desk, present) ?? otherwise}</span>{" "}
      <span class="muted">{describeCover(desk)}</span>
    </a>
  );
}

export function Radio({ desk }: { desk: Desk }) {
  const { session, station, known } = desk;
  const { post } = station;
  const present = known.listPresent(post);
  const untagged = present.filter(({ data }) => !data.tag).length;
  const bystanders = present.filter(({ data }) => data.bystander).length;
  const remains = known.countRemains(post);
  const sentences = [
    session.situation?.exercise && common.exercise,
    `${count.now(namePost(session.plan, post))}: ${listFigures(sumByColour(present))}`,
    untagged && count.ofThemUntagged(untagged),
    bystanders && count.ofThemBystanders(bystanders),
    describeLongest(desk, present),
    count.passed(known.listPassed(post, "in").length, known.listPassed(post, "out").length),
    remains && count.remainsApart(remains),
    describeCover(desk),
  ];
  return (
    <section class="notice">
      <h2>{count.radio}</h2>
      <p class="count-radio">
        {sentences.flatMap((text) => (text ? text.replace(/\.?$/, ".") : [])).join(" ")}
      </p>
    </section>
  );
}
