import type { ComponentChildren } from "preact";
import { useDraft } from "../../../app/drafts.ts";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { say } from "../../../i18n/language.ts";
import { NAME_CHARS } from "../../../state/count/counts.ts";
import type { Count } from "../../../state/count/model.ts";
import type { Plan } from "../../../state/plan.ts";
import { Choices } from "../../../ui/Choices.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { findCaveat, Room } from "../../hospitals/Room.tsx";
import { hospital } from "../../hospitals/texts.ts";
import { type Desk, listPosts, nameStint, type Trip } from "../station.ts";
import { count } from "../texts.ts";
import { useRooms, warnOfRoom } from "./rooms.tsx";

interface Props {
  desk: Desk;
  /** Tells its draft from the other forms'. */
  name: string;
  label: string;
  back?: string[];
  /** Who goes, if that is known. */
  group?: Count[];
  children?: ComponentChildren;
  /** Gives whether the trip was taken. */
  onDone(trip: Trip): boolean | Promise<boolean>;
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
export function TripForm({ desk, name, label, back = ["count"], group, children, onDone }: Props) {
  const { session, station, whole } = desk;
  const { plan } = session;
  const tap = useTap();
  const blank = { chosen: undefined as string | undefined, typed: "", vehicle: "" };
  const [{ chosen, typed, vehicle }, change, clear] = useDraft(
    `trip ${name} ${nameStint(desk)}`,
    blank,
  );
  const destination = typed.trim() ? findDestination(plan, typed.trim()) : chosen;
  const drawChoices = (legend: string, options: [string, ComponentChildren][]) =>
    options.length > 0 && (
      <Choices
        label={legend}
        options={options}
        value={destination}
        onChange={(id) => change({ chosen: id, typed: "" })}
      />
    );
  const findRoom = useRooms(desk);
  const anyKnown = plan.destinations.some(({ id }) => findRoom(id)?.capacity);
  const caveat = anyKnown || !whole ? findCaveat(session, whole) : hospital.noCapacity;
  const hospitals = drawChoices(
    caveat ? `${count.hospitals} · ${caveat}` : count.hospitals,
    plan.destinations.map(({ id, name }) => {
      const to = findRoom(id);
      const room = anyKnown && to && <Room session={session} to={to} whole={whole} />;
      return [
        id,
        <span key={id}>
          {say(name)} {room}
        </span>,
      ];
    }),
  );
  const warning = warnOfRoom(desk, findRoom(destination), group);
  // Nobody is sent back to the crash site.
  const others = listPosts(session).filter(({ id }) => id !== station.post && id !== "SLY");
  const posts = drawChoices(count.posts, [
    ...others.map(({ id, short, name }): [string, string] => [id, `${short} · ${say(name)}`]),
    ["", count.unknown],
  ]);
  const trip = { destination: destination || undefined, vehicle: vehicle.trim() || undefined };
  return (
    <div class="stack count-trip-form" data-direction="out">
      <h1>{count.whereTo}</h1>
      {children}
      <label>
        {count.vehicle}
        <input
          value={vehicle}
          maxLength={NAME_CHARS}
          onInput={(event) => change({ vehicle: event.currentTarget.value })}
        />
      </label>
      {station.post === "SLY" ? posts : hospitals}
      {station.post === "SLY" ? hospitals : posts}
      <label>
        {count.elsewhere}
        <input
          value={typed}
          maxLength={NAME_CHARS}
          onInput={(event) => change({ typed: event.currentTarget.value })}
        />
      </label>
      <div class="thumb row count-foot">
        {warning && (
          <p class="notice warning" role="alert">
            {warning}
          </p>
        )}
        <a class="button" href={href(...back)}>
          {common.back}
        </a>
        <button
          type="button"
          class="primary"
          disabled={destination === undefined}
          onClick={tap(async () => (await onDone(trip)) && clear())}
        >
          {label}
        </button>
      </div>
    </div>
  );
}
