/** Every destination, for a chief. The phone's own log is used where it is whole. */

import { useMemo, useState } from "preact/hooks";
import { readNow, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { Counts } from "../../state/count/counts.ts";
import { type Destination, listDestinations } from "../../state/count/hospitals.ts";
import { MINUTE } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { findHeld } from "../casualties/sources.ts";
import { texts } from "../casualties/texts.ts";
import { listCarried } from "../handover/notes.ts";
import { countSent, Hospital } from "./Hospital.tsx";
import { findCaveat } from "./Room.tsx";
import { hospital } from "./texts.ts";

interface Props {
  session: Session;
  plan: Plan;
  incident: string;
  editable: boolean;
}

function useDestinations({ session, incident }: Props): Destination[] | undefined {
  const held = findHeld(session, incident);
  const [events, now] = [held?.incident.events, readNow(session.account)];
  return useMemo(
    () => held && events && listDestinations(held.plan, new Counts(events), events, now),
    [events, held?.plan, Math.floor(now / MINUTE)],
  );
}

function List({ rows, ...props }: Props & { rows: Destination[] }) {
  const caveat = findCaveat(props.session, true, props.incident);
  return (
    <>
      {caveat && <p class="notice">{caveat}</p>}
      {rows.length === 0 && <p class="muted">{texts.noneSent}</p>}
      {rows.map((to) => (
        <Hospital key={`${to.kind} ${to.id}`} {...props} to={to} />
      ))}
    </>
  );
}

/** `told` is the server's answer. */
export function Hospitals({ told, ...props }: Props & { told?: Destination[] }) {
  const rows = useDestinations(props) ?? told;
  if (!rows) return null;
  return (
    <section class="card">
      <h2>{texts.hospitals}</h2>
      <List {...props} rows={rows} />
    </section>
  );
}

/** One line on the desk, which opens. A `brief` desk leaves it out until somebody is sent. */
export function HospitalsLine({ brief, ...props }: Props & { brief?: boolean }) {
  const rows = useDestinations(props);
  const [open, setOpen] = useState(false);
  if (!rows) return null;
  const places = rows.filter(({ kind }) => kind === "plan" || kind === "text");
  const add = (read: (to: Destination) => number) => places.reduce((n, to) => n + read(to), 0);
  const [sent, arrived, overdue] = [add(countSent), add((t) => t.arrived), add((t) => t.overdue)];
  if (brief && sent === 0) return null;
  const parts = [
    hospital.hospitals,
    sent > 0 && hospital.sent(sent),
    arrived > 0 && hospital.arrived(arrived),
    overdue > 0 && `⚠ ${hospital.overdue(overdue)}`,
    places.some(({ over }) => over.length > 0) && `⚠ ${texts.over}`,
    listCarried(props.session, "counts", props.incident).length > 0 && common.carried,
  ];
  return (
    <details class="hospital-line" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{parts.filter(Boolean).join(" · ")}</summary>
      {open && <List {...props} rows={rows} />}
    </details>
  );
}
