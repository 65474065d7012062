import { record, saveSetting } from "../../app/actions.ts";
import { revisionKey, revisions } from "../../app/mirror.ts";
import { readNow, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { proposeScope } from "../../state/activation.ts";
import { HOUR } from "../../state/events.ts";
import { listCalled, stageKey } from "../../state/plan.ts";
import { listOngoing } from "../../state/situation.ts";
import { makeId } from "../../store/record.ts";
import { Choices } from "../../ui/Choices.tsx";
import { isComplete, type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { notices } from "../frame/noticeTexts.ts";
import { useActivationDraft } from "./activationDraft.ts";
import { CalloutLine, listNames, Names } from "./Callout.tsx";
import { detailNames } from "./detailTexts.ts";
import { Field, readWhole } from "./Field.tsx";
import { goToDesk, IncidentLinks } from "./parts.tsx";
import { command } from "./texts.ts";

export function Activate({ session }: { session: Session }) {
  const { account, device, log, stored } = session;
  // The session's plan is that of the incident on screen, which may be an older revision.
  const plan = revisions.value.get(revisionKey(account.plan, device.revision)) ?? session.plan;
  const { fields, edit, clear, picked } = useActivationDraft(session);
  const { number, type, priority, exercise } = fields;
  const tap = useTap();

  const on_board = readWhole(number);
  const aircraft = plan.aircraft.find(({ name }) => name === type);
  const proposed = proposeScope(plan, on_board ?? aircraft?.seats);
  const stage: Stage = { level: fields.level, scope: fields.scope ?? proposed };
  const details = {
    ...stage,
    priority,
    on_board,
    aircraft: aircraft?.name,
    seats: aircraft?.seats,
  };
  const called = isComplete(plan, stage) && [
    ...listCalled(plan, stageKey(stage.level, stage.scope)),
  ];
  const rivals = listOngoing(log, readNow(account)).filter((span) => span.exercise === exercise);
  const refused = stored.some(
    (e) =>
      e.type === "incident.open" && e.status === "rejected" && e.time > readNow(account) - HOUR,
  );
  const missing =
    (!stage.level && common.level) ||
    (on_board === undefined && detailNames.on_board) ||
    (!called && common.scope) ||
    (exercise === undefined && command.kind);

  async function activate() {
    const incident = makeId();
    const given = Object.entries({ ...details, exercise }).filter(([, v]) => (v ?? null) !== null);
    const data = Object.fromEntries(given);
    if (!(await record(session, { type: "incident.open", incident, data }))) return;
    await saveSetting(`incident ${account.plan}`, incident);
    goToDesk(incident);
    clear();
  }

  // A proposed scope must go on following the number until the user picks one.
  const choose = ({ level, scope }: Stage) =>
    edit({ level, scope: scope === stage.scope ? fields.scope : scope });

  return (
    <>
      <h1>{common.activate}</h1>
      {picked && <p class="notice alarm">{command.nobodyCalled}</p>}
      {refused && <p class="notice alarm">{command.refusedOpen}</p>}
      {plan.superseded_by && <p class="notice warning">{notices.superseded}</p>}
      <Choices
        label={command.kind}
        options={[
          [false, common.real],
          [true, common.exercise],
        ]}
        value={exercise}
        onChange={(exercise) => edit({ exercise })}
      />
      {rivals.length > 0 && (
        <div class="notice warning" role="status">
          <p>{command.alreadyOpen}</p>
          <IncidentLinks session={session} spans={rivals} />
        </div>
      )}
      <div class="command-pair">
        <Field
          label={detailNames.on_board}
          kind="whole"
          hint={command.unknown}
          value={number}
          onChange={(number) => edit({ number })}
        />
        {plan.aircraft.length > 0 && (
          <label>
            {detailNames.aircraft}
            <select value={type} onChange={(event) => edit({ type: event.currentTarget.value })}>
              <option value="">{command.unknown}</option>
              {plan.aircraft.map(({ name, seats }) => (
                <option key={name} value={name}>{`${name}, ${command.seats(seats)}`}</option>
              ))}
            </select>
          </label>
        )}
      </div>
      <StageChoices plan={plan} value={stage} onChange={choose} />
      {proposed && proposed !== stage.scope && (
        <p class="notice warning">{command.otherScope(nameOf(plan.scopes, proposed))}</p>
      )}
      {aircraft && on_board === null && <p class="muted">{command.bySeats}</p>}
      {plan.priorities.length > 0 && (
        <Choices
          label={detailNames.priority}
          options={plan.priorities.map(({ id, name }) => [id, say(name)])}
          value={priority}
          onChange={(priority) => edit({ priority })}
        />
      )}
      {called && <CalloutLine plan={plan} details={details} exercise={exercise} />}
      {called && <Names plan={plan} title={command.called} ids={called} />}
      {called && called.length === 0 && <p class="notice warning">{command.nobody}</p>}
      <button
        type="button"
        class="primary thumb command-send"
        disabled={!!missing}
        onClick={tap(activate)}
      >
        {missing
          ? command.missing(missing.toLowerCase())
          : exercise
            ? command.activateExercise
            : command.activate}
        {!missing && called && ` · ${command.listed(listNames(plan, called).length)}`}
      </button>
    </>
  );
}
