/** The page that a counter stays on. */

import { href } from "../../app/router.ts";
import { Bar, TripLink } from "./Bar.tsx";
import { returnToPad } from "./back.ts";
import { LastEntry } from "./entries/LastEntry.tsx";
import { Here } from "./Here.tsx";
import { Leaving } from "./out/Leaving.tsx";
import { TripRoom } from "./out/rooms.tsx";
import { TripForm } from "./out/TripForm.tsx";
import { CountPad } from "./pad/CountPad.tsx";
import { useKeptDraft } from "./pad/useKeptDraft.ts";
import { type Desk, saveStation, type Trip } from "./station.ts";
import { count } from "./texts.ts";

export function Counting({ desk, step }: { desk: Desk; step?: string }) {
  const { session, station } = desk;
  const { direction, trip } = station;
  const draft = useKeptDraft(desk, direction);
  const setTrip = (next?: Trip) => saveStation(session, { ...station, trip: next });
  if (direction === "out" && step === "destination") {
    const start = (next: Trip) =>
      setTrip(next)
        .then(returnToPad)
        .then(() => true);
    return <TripForm desk={desk} name="typed" label={count.proceed} onDone={start} />;
  }
  const listed = direction === "out" && !trip;
  const top = (
    <>
      <Bar desk={desk} />
      <Here desk={desk} />
      <LastEntry key={direction} desk={desk} draft={listed ? undefined : draft} />
      {trip && (
        <div class="count-line count-going">
          <TripLink desk={desk} trip={trip} to={href("count", "destination")} />
          <button type="button" onClick={() => setTrip()}>
            {count.list}
          </button>
        </div>
      )}
      {trip && <TripRoom desk={desk} destination={trip.destination} />}
    </>
  );
  if (listed) return <Leaving desk={desk} top={top} asking={step === "trip"} />;
  return <CountPad desk={desk} draft={draft} top={top} />;
}
