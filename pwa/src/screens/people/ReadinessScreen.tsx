import "./ReadinessScreen.css";
import { useState } from "preact/hooks";
import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { makeMatcher } from "../../state/search.ts";
import { compareNames } from "../../state/sorting.ts";
import type { ScreenProps } from "../screen.ts";
import type { Readiness, UnitState } from "./api.ts";
import { DueNote } from "./DueNote.tsx";
import { Age, Search } from "./parts.tsx";
import { readiness } from "./readinessTexts.ts";
import { people } from "./texts.ts";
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
  const [search, setSearch] = useState("");
  const name = ({ unit }: UnitState) => nameOf(session.plan.checklists, unit);
  const isOwn = ({ unit }: UnitState) => Number(unit === session.device.unit);
  const units = [...state.units].sort(
    (a, b) => isOwn(b) - isOwn(a) || compareNames(name(a), name(b)),
  );
  const manned = units.filter((unit) => unit.devices > 0);
  const empty = units.filter((unit) => unit.devices === 0);
  const sum = (key: "ready" | "devices") => units.reduce((all, unit) => all + (unit[key] ?? 0), 0);
  const matches = makeMatcher(search);
  const found = manned.filter((unit) =>
    matches(name(unit), ...(unit.phones ?? []).map((phone) => `${phone.name} ${phone.team ?? ""}`)),
  );
  const isAdmin = may(session, "admin");
  // Only an admin can act on it, so for others it follows their own unit.
  const missing = empty.length > 0 && (
    <section class="notice warning ready-missing">
      <h2>{readiness.noPhones(empty.length, units.length)}</h2>
      {isAdmin ? (
        <Invitations session={session} units={empty} />
      ) : (
        <p>
          {empty.map(name).join(" · ")}. {readiness.adminInvites}
        </p>
      )}
    </section>
  );
  return (
    <>
      <div class="card">
        {units.every((unit) => unit.ready !== undefined) && (
          <h2 class="ready-figure">{readiness.ready(sum("ready"), sum("devices"))}</h2>
        )}
        {!isAdmin && missing && <b>{readiness.noPhones(empty.length, units.length)}</b>}
        <p class="muted">
          {readiness.meaning} {readiness.caveat}
        </p>
      </div>
      {isAdmin && missing}
      <div class="people-grid">
        <DueNote what="review" due={state.review} />
        <DueNote what="exercise" due={state.exercise} />
      </div>
      <h2>{readiness.withPhones(found.length)}</h2>
      <Search count={manned.length} label={people.search} value={search} onChange={setSearch} />
      <ul class="people-grid">
        {found.map((unit) => (
          <UnitCard key={unit.unit} session={session} state={unit} />
        ))}
      </ul>
      {!isAdmin && missing}
    </>
  );
}

function Invitations({ session, units }: { session: Session; units: UnitState[] }) {
  return (
    <>
      <a class="button primary people-form" href={href("people", "setup", "missing")}>
        {readiness.inviteAll}
      </a>
      <p>{readiness.inviteOne}</p>
      <ul class="people-grid">
        {units.map(({ unit, checklists }) => {
          const name = nameOf(session.plan.checklists, unit);
          return (
            <li class="stack" key={unit}>
              <a
                class="button"
                href={href("people", "invite", unit)}
                aria-label={readiness.inviteTo(name)}
              >
                {name}
              </a>
              {checklists.due && <DueNote what="checklists" due={checklists} />}
            </li>
          );
        })}
      </ul>
    </>
  );
}
