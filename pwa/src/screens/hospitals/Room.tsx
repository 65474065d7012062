/** The room left at a destination, for whoever sends people there. */

import "./hospitals.css";
import { readNow, type Session } from "../../app/session.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { type Destination, LIMITS, type Limit } from "../../state/count/hospitals.ts";
import { MINUTE } from "../../state/events.ts";
import { describeCarried } from "../handover/notes.ts";
import { hospital } from "./texts.ts";

/** A phone with the app open syncs at least every two minutes. */
const BEHIND = 3 * MINUTE;

export function nameLimit(limit: Limit): string {
  return limit === "total" ? hospital.total : colourNames[limit];
}

export function describeSource({ stated }: Destination, now: number): string {
  if (!stated) return hospital.byPlan;
  return hospital.statedAgo(formatDuration(Math.max(0, now - Date.parse(stated.time))));
}

/** Why the room on this phone is not certain. `whole` says that it gets everyone's counts. */
export function findCaveat(session: Session, whole: boolean, incident?: string): string {
  const { account, plan } = session;
  const behind = readNow(account) - account.lastSync > BEHIND;
  const age = behind && hospital.asOf(formatTime(plan, account.lastSync));
  const carried = describeCarried(session, "counts", incident);
  return [whole ? age : hospital.unseen, carried && `${carried}.`].filter(Boolean).join(" ");
}

export function Room({
  session,
  to,
  whole,
}: {
  session: Session;
  to: Destination;
  whole: boolean;
}) {
  const { capacity, room } = to;
  if (!capacity || !room) return <span class="hospital-room">{hospital.noCapacity}</span>;
  const limits = LIMITS.filter((limit) => limit in capacity);
  if (!whole && !to.stated) {
    const takes = limits.map((limit) => `${nameLimit(limit)}\u00a0${capacity[limit]}`);
    return <span class="hospital-room">{`${hospital.planTakes}: ${takes.join(", ")}`}</span>;
  }
  const left = limits.map((limit) => {
    const places = room[limit] ?? 0;
    const figure = places > 0 ? `${whole ? "" : "≤"}${places}` : `⚠\u00a0${hospital.full}`;
    return `${nameLimit(limit)}\u00a0${figure}`;
  });
  return (
    <span class="hospital-room">
      {hospital.room}: <b>{left.join(", ")}</b> ({describeSource(to, readNow(session.account))})
    </span>
  );
}
