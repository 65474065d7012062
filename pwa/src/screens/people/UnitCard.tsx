import { useState } from "preact/hooks";
import { call } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { nameOf } from "../../i18n/format.ts";
import { CHECKS, type Check, type PhoneState, type UnitState } from "./api.ts";
import { DueNote } from "./DueNote.tsx";
import { labelPhones } from "./names.ts";
import { describeSeen, useRequest } from "./parts.tsx";
import { checkNames, readiness } from "./readinessTexts.ts";
import { people } from "./texts.ts";

export function UnitCard({ session, state }: { session: Session; state: UnitState }) {
  const { plan, device } = session;
  const { unit, devices, phones, checklists } = state;
  return (
    <li class="card" data-unit={unit}>
      <div>
        <h3>{nameOf(plan.checklists, unit)}</h3>
        <p class="muted">
          {state.ready === undefined ? (
            people.phoneCount(devices)
          ) : (
            <b>{readiness.ready(state.ready, devices)}</b>
          )}{" "}
          · {describeSeen(plan, state.last_seen)}
        </p>
      </div>
      <Checks
        read={(check) => [state[check] === devices, readiness.outOf(state[check], devices)]}
      />
      {state.unreported > 0 && <p>{readiness.unreported(state.unreported)}</p>}
      {(checklists.years || checklists.last) && <DueNote what="checklists" due={checklists} />}
      {phones && state.push > 0 && (
        <TestPush session={session} label={readiness.testUnit} to={{ unit }} />
      )}
      {phones && (
        <details open={unit === device.unit}>
          <summary>{readiness.eachPhone}</summary>
          <ul class="stack">
            {labelPhones(phones).map((phone) => (
              <PhoneRow key={phone.phone} session={session} state={phone} />
            ))}
          </ul>
        </details>
      )}
    </li>
  );
}

function PhoneRow({ session, state }: { session: Session; state: PhoneState & { label: string } }) {
  const word = (value: boolean | null) =>
    readiness[value === null ? "unknown" : value ? "yes" : "no"];
  return (
    <li class="stack ready-phone">
      <p>
        <b>{state.label}</b> {state.team && `· ${state.team}`}
        <br />
        <span class="muted">{describeSeen(session.plan, state.last_seen)}</span>
      </p>
      <Checks read={(check) => [!!state[check], word(state[check])]} />
      {state.push && (
        <TestPush session={session} label={readiness.testPhone} to={{ phone: state.phone }} />
      )}
    </li>
  );
}

function Checks({ read }: { read(check: Check): [good: boolean, text: string] }) {
  return (
    <dl class="ready-checks">
      {CHECKS.map((check) => (
        <div key={check} data-check={check} data-good={read(check)[0]}>
          <dt>{checkNames[check]}</dt>
          <dd>{read(check)[1]}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TestProps {
  session: Session;
  label: string;
  to: { unit: string } | { phone: string };
}

function TestPush({ session, label, to }: TestProps) {
  const [count, setCount] = useState<number>();
  const { send, busy, alarm } = useRequest();
  const test = send(async () => {
    setCount(undefined);
    const path = `/plans/${session.plan.id}/test-push`;
    setCount((await call<{ queued: number }>(session, path, { body: to })).queued);
  });
  return (
    <>
      <button type="button" disabled={busy} onClick={test}>
        {label}
      </button>
      {alarm}
      {count !== undefined && (
        <p role="status">{count ? readiness.tested(count) : readiness.testedNone}</p>
      )}
    </>
  );
}
