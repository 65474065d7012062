/** One destination: who was sent and has arrived, against what it takes. */

import "../casualties/CasualtiesScreen.css";
import { may, readNow, type Session } from "../../app/session.ts";
import { destinations } from "../../i18n/destinations.ts";
import { say } from "../../i18n/language.ts";
import { sumFigures } from "../../state/count/counts.ts";
import { type Destination, type Limit, weigh } from "../../state/count/hospitals.ts";
import { COLOURS, type Colour } from "../../state/count/tags.ts";
import { byId, type Plan } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import { nameStop } from "../casualties/names.ts";
import { texts } from "../casualties/texts.ts";
import { CapacityForm } from "./CapacityForm.tsx";
import { describeSource } from "./Room.tsx";
import { hospital } from "./texts.ts";

interface Props {
  session: Session;
  plan: Plan;
  incident?: string;
  editable: boolean;
  to: Destination;
}

export function countSent(to: Destination): number {
  return weigh(to, "total") + weigh(to, "black");
}

export function Hospital({ session, plan, incident, editable, to }: Props) {
  const { stated, arrived, overdue } = to;
  const limits: Partial<Record<Colour | Limit, number>> = to.capacity ?? {};
  const compare = (key: Colour | Limit) => {
    const [people, most] = [weigh(to, key), limits[key]];
    if (most === undefined) return <b>{people}</b>;
    if (people <= most) return <b>{texts.of(people, most)}</b>;
    return <b class="cas-warn">{`${texts.of(people, most)} ⚠ ${texts.over}`}</b>;
  };
  const [name, sent] = [nameStop(plan, to), countSent(to)];
  const closed = !stated && limits.total === 0;
  const named = to.kind === "plan" || to.kind === "text";
  const source = [
    to.capacity ? describeSource(to, readNow(session.account)) : hospital.noCapacity,
    stated ? stated.by : to.capacity && say(byId(plan.destinations, to.id)?.note),
  ];
  return (
    <div class="cas-entry">
      <h3>{name}</h3>
      <p>
        {hospital.sent(sent)}
        {arrived > 0 && ` · ${hospital.arrived(arrived)}`}
        {overdue > 0 && <b class="cas-warn">{` · ⚠ ${hospital.overdue(overdue)}`}</b>}
      </p>
      {named && sent > 0 && arrived === 0 && <p>{hospital.noArrivals}</p>}
      <ul class="cas-chips cas-spaced">
        {COLOURS.filter((c) => weigh(to, c) || (!closed && c in limits)).map((colour) => (
          <li key={colour}>
            <Triage colour={colour} /> {compare(colour)}
          </li>
        ))}
        {to.colour_unknown > 0 && (
          <li>
            {hospital.colourUnknown} <b>{to.colour_unknown}</b>
          </li>
        )}
        {"total" in limits && (!closed || sent > 0) && (
          <li>
            {texts.total} {compare("total")}
          </li>
        )}
        {sumFigures(to.untagged) > 0 && <li>{texts.withUntagged(sumFigures(to.untagged))}</li>}
      </ul>
      {closed && <p>{destinations.takesNobody}</p>}
      {named && !closed && <p class="muted">{source.filter(Boolean).join(" · ")}</p>}
      {named && editable && may(session, "counter") && (
        <CapacityForm {...{ session, incident, to, name }} />
      )}
    </div>
  );
}
