import { destinations as destinationTexts } from "../../i18n/destinations.ts";
import { say } from "../../i18n/language.ts";
import { COLOURS, type Colour } from "../../state/count/tags.ts";
import { byId, type Plan } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import { type Destination, sum } from "./answer.ts";
import { nameStop } from "./names.ts";
import { texts } from "./texts.ts";

export function Hospitals({ plan, destinations }: { plan: Plan; destinations: Destination[] }) {
  const shown = destinations.filter((to) => to.capacity || sum(to.sent) || sum(to.untagged));
  return (
    <section class="card">
      <h2>{texts.hospitals}</h2>
      {shown.length === 0 && <p class="muted">{texts.noneSent}</p>}
      {shown.map((destination) => (
        <Hospital key={`${destination.kind} ${destination.id}`} plan={plan} to={destination} />
      ))}
    </section>
  );
}

function Hospital({ plan, to }: { plan: Plan; to: Destination }) {
  const sent = (colour: Colour) => to.sent[colour] + to.untagged[colour];
  const compare = (name: Colour | "total", people: number) => {
    const most = to.capacity?.[name];
    const figure = most === undefined ? people : texts.of(people, most);
    return to.over.includes(name) ? (
      <b class="cas-warn">
        {figure} ⚠ {texts.over}
      </b>
    ) : (
      <b>{figure}</b>
    );
  };
  const closed = to.capacity?.total === 0;
  const note = to.capacity ? say(byId(plan.destinations, to.id)?.note) : texts.noCapacity;
  return (
    <div class="cas-entry">
      <h3>{nameStop(plan, to)}</h3>
      <ul class="cas-chips cas-spaced">
        {COLOURS.filter((c) => sent(c) || (!closed && to.capacity?.[c] !== undefined)).map(
          (colour) => (
            <li key={colour}>
              <Triage colour={colour} /> {compare(colour, sent(colour))}
            </li>
          ),
        )}
        {to.capacity?.total !== undefined && (!closed || to.over.includes("total")) && (
          <li>
            {texts.total} {compare("total", sent("red") + sent("yellow") + sent("green"))}
          </li>
        )}
        {sum(to.untagged) > 0 && <li>{texts.withUntagged(sum(to.untagged))}</li>}
      </ul>
      {closed && <p>{destinationTexts.takesNobody}</p>}
      {to.kind === "plan" && note && <p class="muted">{note}</p>}
    </div>
  );
}
