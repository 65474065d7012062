import { may } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { countMissing, type Presence, type RollCall } from "../../../state/field/rollcalls.ts";
import { compareNames } from "../../../state/sorting.ts";
import { describeAge, type Scene } from "../shared.ts";
import { calling, field } from "../texts.ts";
import { describePresence } from "./answering.ts";

export function Results({ scene, calls }: { scene: Scene; calls: RollCall[] }) {
  const { session, plan } = scene;
  return (
    <>
      <p class="muted">{calling.limits(formatTime(plan, session.account.lastSync))}</p>
      {calls.map((call) => (
        <Result key={call.event.id} scene={scene} call={call} />
      ))}
      {!may(session, "chief") && <p class="notice warning">{calling.partial}</p>}
    </>
  );
}

function Result({ scene, call }: { scene: Scene; call: RollCall }) {
  const { plan } = scene;
  const { event, silent, missing } = call;
  const answers = [...call.answers.values()];
  const complete = answers.filter((answer) => countMissing(answer) === 0);
  const carried = complete.filter(({ status }) => status === "carried").length;
  const describe = (answer: Presence) =>
    `${nameTeam(plan, answer.author)}: ${describePresence(answer)} · ${describeAge(scene, answer)}`;
  const where = nameOf(plan.checklists, event.data.area) || calling.everyone;
  return (
    <>
      <p>
        <b>{where}</b>
        {` · ${event.author.name} · ${describeAge(scene, event)}`}
      </p>
      {event.status === "unsent" && (
        <p class="notice alarm">{`${field.rollcall}: ${field.radio}`}</p>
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
      <details>
        <summary>
          {calling.complete(complete.length)}
          {carried > 0 && ` (${carried} ${common.carried})`}
        </summary>
        <Names names={complete.map(describe)} />
      </details>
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
