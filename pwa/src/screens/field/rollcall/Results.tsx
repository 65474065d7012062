import { may } from "../../../app/session.ts";
import { formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { countMissing, type Presence, type RollCall } from "../../../state/field/rollcalls.ts";
import { compareNames } from "../../../state/sorting.ts";
import { describeAge, findDoubt, type Scene } from "../shared.ts";
import { calling, field } from "../texts.ts";
import { describePresence } from "./answering.ts";

export function Results({ scene, call }: { scene: Scene; call: RollCall }) {
  const { session, plan } = scene;
  const { event, silent, missing } = call;
  const answers = [...call.answers.values()];
  const complete = answers.filter((answer) => countMissing(answer) === 0);
  const describe = (answer: Presence) =>
    `${nameTeam(plan, answer.author)}: ${describePresence(answer)} · ${formatTime(plan, answer.time)}`;
  const where = nameOf(plan.checklists, event.data.area) || calling.everyone;
  return (
    <>
      <p>{[where, event.author.name, describeAge(scene, event)].join(" · ")}</p>
      {event.status !== "sent" && (
        <p class="notice alarm">{`${field.rollcall}: ${findDoubt(scene, event)}`}</p>
      )}
      {missing > 0 && (
        <div class="notice alarm">
          <b>{calling.missing(missing)}</b>
          <Names names={answers.filter(countMissing).map(describe)} />
        </div>
      )}
      {silent.length > 0 && (
        <div class="notice warning">
          <b>{calling.silent(silent.length)}</b>
          <p>{calling.notSafe}</p>
          <Names names={silent.map((team) => nameTeam(plan, team))} />
        </div>
      )}
      {!may(session, "chief") && <p class="notice warning">{calling.partial}</p>}
      <details>
        <summary>{calling.complete(complete.length)}</summary>
        <Names names={complete.map(describe)} />
      </details>
      <p class="muted">{calling.limits(formatTime(plan, session.account.lastSync))}</p>
    </>
  );
}

function Names({ names }: { names: string[] }) {
  return (
    <ul class="field-names">
      {names.sort(compareNames).map((name) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  );
}
