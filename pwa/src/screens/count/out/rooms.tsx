/** The hospitals' room, where people are counted out. It warns, and never stands in the way. */

import { useMemo } from "preact/hooks";
import { destinations } from "../../../i18n/destinations.ts";
import {
  type Destination,
  findEvacuees,
  findStop,
  isSameStop,
  listDestinations,
  listOverfilled,
} from "../../../state/count/hospitals.ts";
import type { Count } from "../../../state/count/model.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import { describeCarried } from "../../handover/notes.ts";
import { findCaveat, nameLimit, Room } from "../../hospitals/Room.tsx";
import { hospital } from "../../hospitals/texts.ts";
import type { Desk } from "../station.ts";

/** Gives a lookup by a destination's id or name. */
export function useRooms({ session: { plan }, known, events }: Desk) {
  const rows = useMemo(() => listDestinations(plan, known, events, 0), [known]);
  return (named = "") => rows.find((row) => named && isSameStop(row, findStop(plan, named)));
}

/** Without a `group`, the colours are yet to be chosen. */
export function warnOfRoom(desk: Desk, to?: Destination, group?: Count[]): string | undefined {
  if (!to?.capacity) return undefined;
  if (!to.stated && to.capacity.total === 0) return destinations.takesNobody;
  // Someone whom an earlier post sent there already has a place.
  const sent = findEvacuees(desk.session.plan, desk.known);
  const more = group?.filter(({ data }) => {
    const end = sent.get(normaliseTag(data.tag ?? ""))?.end;
    return !end || !isSameStop(end, to);
  });
  const limits = more
    ? listOverfilled(
        to,
        more.map(({ data }) => data.colour),
      )
    : listOverfilled(to, ["green"]).filter((limit) => limit === "total");
  return limits.length > 0 ? hospital.overfills(limits.map(nameLimit).join(", ")) : undefined;
}

/** Above the keypad, which has little room to spare: only where a capacity is known. */
export function TripRoom({ desk, destination }: { desk: Desk; destination?: string }) {
  const to = useRooms(desk)(destination);
  if (!to?.capacity) return null;
  return (
    <p>
      <Room session={desk.session} to={to} whole={desk.whole} />
      {desk.whole ? findCaveat(desk.session, true) : describeCarried(desk.session, "counts")}
    </p>
  );
}
