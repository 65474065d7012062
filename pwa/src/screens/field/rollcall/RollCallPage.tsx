import { record, retracting } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { may } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { say } from "../../../i18n/language.ts";
import {
  findTeamCall,
  isUnsettled,
  keyTeam,
  listRollCalls,
  type RollCall,
} from "../../../state/field/rollcalls.ts";
import { useTap } from "../../../ui/useTap.ts";
import { Field, readWhole } from "../../command/Field.tsx";
import { findDoubt, keyDraft, leads, type Scene } from "../shared.ts";
import { calling, field } from "../texts.ts";
import { describePresence, findTeamSize, sendPresence } from "./answering.ts";
import { Results } from "./Results.tsx";

const NUMBERS = ["present", "expected"] as const;

export function RollCallPage({ scene }: { scene: Scene }) {
  const { session, plan, events } = scene;
  const calls = listRollCalls(plan, events);
  const [latest] = calls;
  const ours = findTeamCall(calls, session.device) ?? latest;
  const answer = ours && <Answer scene={scene} call={ours} />;
  const shown = calls.filter((call) => call === latest || isUnsettled(call));
  // Command comes here for the results, and everyone else to answer.
  const commands = may(session, "command");
  return (
    <>
      <h1 class="visually-hidden">{field.rollcall}</h1>
      {!latest && <p>{calling.none}</p>}
      {!commands && answer}
      {latest && leads(scene, "chief") && <Results scene={scene} calls={shown} />}
      {leads(scene, "command") && <Start scene={scene} call={latest} />}
      {commands && answer}
    </>
  );
}

function Answer({ scene, call }: { scene: Scene; call: RollCall }) {
  const size = findTeamSize(scene);
  const blank = { present: "", expected: size ? `${size}` : "" };
  const [draft, change, clear] = useDraft(`rollcall ${call.event.id}`, blank);
  const tap = useTap();
  const [present, expected] = [readWhole(draft.present), readWhole(draft.expected)];
  const answer = call.answers.get(keyTeam(scene.session.device));
  const doubt = answer && findDoubt(scene, answer);
  const send = (here: number, all: number) =>
    tap(async () => (await sendPresence(scene, call, here, all)) && clear());
  const counted = typeof present === "number" && !!expected;
  return (
    <section class="card">
      <h2>{calling.question}</h2>
      <div class="field-pair">
        {NUMBERS.map((key) => (
          <Field
            key={key}
            label={calling[key]}
            kind="whole"
            value={draft[key]}
            onChange={(text) => change({ [key]: text })}
          />
        ))}
      </div>
      {/* Two buttons, so that a second tap on the first can never say that all are here. */}
      <div class="field-pair">
        <button
          type="button"
          class="primary"
          disabled={!counted}
          onClick={send(present ?? 0, expected ?? 0)}
        >
          {calling.send}
        </button>
        <button
          type="button"
          disabled={present !== null || expected === undefined}
          onClick={send(expected ?? 0, expected ?? 0)}
        >
          {calling.all}
        </button>
      </div>
      {answer && (
        <p class={doubt ? "notice warning" : "notice"} role="status">
          {`${describePresence(answer)}. ${doubt ?? field.sent}`}
        </p>
      )}
    </section>
  );
}

function Start({ scene, call }: { scene: Scene; call?: RollCall }) {
  const { session, plan } = scene;
  const [{ area }, change, clear] = useDraft(keyDraft(scene, "roll"), { area: "" });
  const tap = useTap();
  const start = async () =>
    (await record(session, { type: "rollcall.start", data: area ? { area } : {} })) && clear();
  return (
    <section class="card">
      <label>
        {calling.where}
        <select value={area} onChange={(event) => change({ area: event.currentTarget.value })}>
          <option value="">{calling.everyone}</option>
          {plan.checklists
            .filter(({ kind }) => kind === "area")
            .map(({ id, name }) => (
              <option key={id} value={id}>
                {say(name)}
              </option>
            ))}
        </select>
      </label>
      <button type="button" class={call ? undefined : "primary"} onClick={tap(start)}>
        {call ? calling.again : calling.start}
      </button>
      {call?.event.author.phone === session.device.phone && call.answers.size === 0 && (
        <button type="button" onClick={tap(() => record(session, retracting(call.event)))}>
          {common.undo}
        </button>
      )}
    </section>
  );
}
