import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { common } from "../../i18n/common.ts";
import { destinations } from "../../i18n/destinations.ts";
import { say } from "../../i18n/language.ts";
import { NAME_CHARS } from "../../state/count/counts.ts";
import { byId, type Plan } from "../../state/plan.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { type Desk, listPosts, type Trip } from "./station.ts";
import { count } from "./texts.ts";

interface Props {
  desk: Desk;
  label: string;
  children?: ComponentChildren;
  onDone(trip: Trip): unknown;
  onBack(): void;
}

/** A place of the plan that is typed by name is still that place, and not one outside it. */
function findDestination(plan: Plan, typed: string): string {
  const named = [...plan.posts, ...plan.destinations].find((place) =>
    [place.name.is, place.name.en, "short" in place ? place.short : place.id].some(
      (name) => name.toLowerCase() === typed.toLowerCase(),
    ),
  );
  return named?.id ?? typed;
}

/** Nothing is chosen beforehand: the last vehicle's hospital is no guess for the next one's. */
export function TripForm({ desk: { session, station }, label, children, onDone, onBack }: Props) {
  const { plan } = session;
  const tap = useTap();
  const [chosen, setChosen] = useState<string>();
  const [typed, setTyped] = useState("");
  const [vehicle, setVehicle] = useState("");
  useLayoutEffect(() => scrollTo(0, 0), []);
  const destination = typed.trim() ? findDestination(plan, typed.trim()) : chosen;
  const posts = listPosts(session).filter((post) => post.id !== station.post);
  const choose = (id: string) => {
    setChosen(id);
    setTyped("");
  };
  const trip = { destination: destination || undefined, vehicle: vehicle.trim() || undefined };
  return (
    <>
      <h1>{count.whereTo}</h1>
      {children}
      <Choices
        label={count.destination}
        options={[
          ...plan.destinations.map(({ id, name }) => [id, say(name)] as const),
          ...posts.map(({ id, short }) => [id, short] as const),
          ["", count.unknown],
        ]}
        value={destination}
        onChange={choose}
      />
      {byId(plan.destinations, destination)?.capacity?.total === 0 && (
        <p class="notice warning" role="alert">
          {destinations.takesNobody}
        </p>
      )}
      <label>
        {count.elsewhere}
        <input
          value={typed}
          maxLength={NAME_CHARS}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <label>
        {count.vehicle}
        <input
          value={vehicle}
          maxLength={NAME_CHARS}
          onInput={(event) => setVehicle(event.currentTarget.value)}
        />
      </label>
      <div class="thumb row count-foot">
        <button type="button" onClick={onBack}>
          {common.back}
        </button>
        <button
          type="button"
          class="primary"
          disabled={destination === undefined}
          onClick={tap(() => onDone(trip))}
        >
          {label}
        </button>
      </div>
    </>
  );
}
