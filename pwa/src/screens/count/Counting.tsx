/** The page that a counter stays on. */

import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatTime } from "../../i18n/format.ts";
import { sumByColour } from "../../state/count/counts.ts";
import { COLOURS } from "../../state/count/tags.ts";
import { SHAPES } from "../../ui/Triage.tsx";
import { LastEntry, listLast } from "./LastEntry.tsx";
import { Leaving } from "./Leaving.tsx";
import { Pad, type Reading } from "./pad/Pad.tsx";
import { counting, type Desk, namePost, nameTrip, saveStation, type Trip } from "./station.ts";
import { TripForm } from "./TripForm.tsx";
import { count } from "./texts.ts";

export function Counting({ desk }: { desk: Desk }) {
  const { session, station } = desk;
  const { post, direction, trip } = station;
  const [asking, setAsking] = useState(false);
  const setTrip = async (next?: Trip) => {
    await saveStation(session, { ...station, trip: next });
    setAsking(false);
  };
  if (asking) {
    const back = () => setAsking(false);
    return <TripForm desk={desk} label={count.proceed} onDone={setTrip} onBack={back} />;
  }
  const top = (
    <>
      <Bar desk={desk} />
      <LastEntry desk={desk} />
    </>
  );
  if (direction === "out" && !trip) {
    return <Leaving desk={desk} top={top} onType={() => setAsking(true)} />;
  }
  const save = (reading: Reading) =>
    record(session, counting({ ...reading, post, direction, ...trip }));
  return (
    <div class="count-desk">
      {top}
      {trip && (
        <div class="count-line">
          <button type="button" class="count-trip" onClick={() => setAsking(true)}>
            → {nameTrip(session.plan, { ...trip, destination: trip.destination ?? count.unknown })}
          </button>
          <button type="button" onClick={() => setTrip()}>
            {count.list}
          </button>
        </div>
      )}
      <Pad desk={desk} last={listLast(desk)[0]} onCount={save} />
    </div>
  );
}

function Bar({ desk: { session, station, tallied, whole } }: { desk: Desk }) {
  const { plan, account } = session;
  const figures = sumByColour(tallied.listPassed(station.post, station.direction));
  return (
    <div class="count-bar">
      <a class="button" href={href("count", "post")}>
        <h1>
          {namePost(plan, station.post)} {count[station.direction].toLowerCase()}
        </h1>
        {count.change}
      </a>
      <a class="button" href={href("count", "tally")}>
        <span class="count-strip">
          {COLOURS.map((colour) => (
            <span class="triage triage-chip" data-colour={colour} key={colour}>
              <span aria-hidden="true">{SHAPES[colour]}</span>
              <span class="visually-hidden">{colourNames[colour]} </span>
              {figures[colour]}
            </span>
          ))}
        </span>
        {count.overview} ·{" "}
        {whole ? count.allAt(formatTime(plan, account.lastSync)) : count.thisPhone}
      </a>
    </div>
  );
}
