/** Where this phone counts, and which way. */

import { href } from "../../app/router.ts";
import type { CountData, Direction } from "../../state/count/model.ts";
import { namePost } from "../../state/plan.ts";
import { type Desk, nameTrip, saveStation } from "./station.ts";
import { count } from "./texts.ts";

export function Bar({ desk: { session, station } }: { desk: Desk }) {
  // The next vehicle may go elsewhere, so the destination goes with the direction.
  const turn = (direction: Direction) =>
    direction === station.direction ||
    saveStation(session, { ...station, direction, trip: undefined });
  return (
    <div class="count-line count-bar">
      <a class="button" href={href("count", "post")}>
        <h1>{namePost(session.plan, station.post)}</h1>
        <span aria-hidden="true">▾</span>
        <span class="visually-hidden">{count.changePost}</span>
      </a>
      <Switch value={station.direction} onChange={turn} />
      <a class="button" href={href("count", "tally")}>
        {count.overview}
      </a>
    </div>
  );
}

export function Switch(props: { value: Direction; onChange(direction: Direction): unknown }) {
  return (
    <fieldset class="choices count-switch" aria-label={count.direction}>
      {(["in", "out"] as const).map((direction) => (
        <button
          type="button"
          key={direction}
          aria-pressed={direction === props.value}
          onClick={() => props.onChange(direction)}
        >
          {count[direction]}
        </button>
      ))}
    </fieldset>
  );
}

interface TripProps {
  desk: Desk;
  trip: Pick<CountData, "destination" | "vehicle">;
  to: string;
}

export function TripLink({ desk, trip, to }: TripProps) {
  const destination = trip.destination ?? count.unknown;
  return (
    <a class="button count-trip" href={to}>
      <span>→ {nameTrip(desk.session.plan, { ...trip, destination })}</span>
    </a>
  );
}
