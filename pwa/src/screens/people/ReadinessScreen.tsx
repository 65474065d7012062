import "./ReadinessScreen.css";
import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { ScreenProps } from "../screen.ts";
import type { Readiness, UnitState } from "./api.ts";
import { DueNote } from "./DueNote.tsx";
import { Age } from "./parts.tsx";
import { readiness } from "./readinessTexts.ts";
import { UnitCard } from "./UnitCard.tsx";

export default function ReadinessScreen({ session }: ScreenProps) {
  const { plan } = session;
  const remote = useRemote<Readiness>(session, `/plans/${plan.id}/readiness`);
  return (
    <>
      <h1>
        {screenNames.readiness} · {say(plan.name)}
      </h1>
      <Age plan={plan} remote={remote} />
      {remote.value && <Overview session={session} state={remote.value} />}
    </>
  );
}

function Overview({ session, state }: { session: Session; state: Readiness }) {
  const isOwn = ({ unit }: UnitState) => Number(unit === session.device.unit);
  const manned = state.units.filter((unit) => unit.devices > 0).sort((a, b) => isOwn(b) - isOwn(a));
  const empty = state.units.filter((unit) => unit.devices === 0);
  return (
    <>
      <div class="ready-grid">
        <DueNote what="review" due={state.review} />
        <DueNote what="exercise" due={state.exercise} />
      </div>
      <h2>{readiness.covered(manned.length, state.units.length)}</h2>
      {empty.length > 0 && (
        <details>
          <summary>{readiness.noPhones(empty.length)}</summary>
          <ul class="ready-grid">
            {empty.map((unit) => (
              <EmptyUnit key={unit.unit} session={session} state={unit} />
            ))}
          </ul>
        </details>
      )}
      <p class="muted">{readiness.caveat}</p>
      <ul class="ready-grid">
        {manned.map((unit) => (
          <UnitCard key={unit.unit} session={session} state={unit} />
        ))}
      </ul>
    </>
  );
}

function EmptyUnit({ session, state }: { session: Session; state: UnitState }) {
  const name = nameOf(session.plan.checklists, state.unit);
  return (
    <li class="menu">
      {state.phones ? (
        <a
          class="button"
          href={href("people", "invite", state.unit)}
          aria-label={readiness.inviteTo(name)}
        >
          {name}
        </a>
      ) : (
        <p class="card">{name}</p>
      )}
      {state.checklists.due && <DueNote what="checklists" due={state.checklists} />}
    </li>
  );
}
