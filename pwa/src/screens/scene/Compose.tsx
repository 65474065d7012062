import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { say } from "../../i18n/language.ts";
import { readHolders } from "../../state/checklists.ts";
import { byId } from "../../state/plan.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Field } from "../command/Field.tsx";
import { inbox } from "./inboxTexts.ts";
import { scene } from "./texts.ts";

const EVERYONE = "*";

export function Compose({ session }: { session: Session }) {
  const { plan, situation } = session;
  const [to, setTo] = useState("");
  const [text, setText] = useState("");
  const [task, setTask] = useState(false);
  const tap = useTap();
  const units = plan.checklists.filter(({ kind }) => kind === "unit");
  const shared = plan.checklists.filter(({ kind }) => kind !== "unit");
  const unheld = byId(shared, to) && !readHolders(situation?.events ?? []).get(to)?.size;
  const data = { text: text.trim(), to: to === EVERYONE ? null : to, task };
  const send = async () => (await record(session, { type: "message.send", data })) && go("log");
  const listOptions = (lists: typeof units) =>
    lists.map(({ id, name }) => (
      <option key={id} value={id}>
        {say(name)}
      </option>
    ));
  return (
    <>
      <h1>{scene.compose}</h1>
      <label>
        {scene.to}
        <select value={to} onChange={(event) => setTo(event.currentTarget.value)}>
          <option value="">…</option>
          <option value={EVERYONE}>{scene.everyone}</option>
          <optgroup label={scene.roles}>{listOptions(shared)}</optgroup>
          <optgroup label={scene.units}>{listOptions(units)}</optgroup>
        </select>
      </label>
      {unheld && <p class="notice warning">{scene.unheld}</p>}
      <Choices
        label={scene.kind}
        options={[
          [false, inbox.message],
          [true, inbox.task],
        ]}
        value={task}
        onChange={setTask}
      />
      <Field label={scene.text} kind="words" value={text} onChange={setText} />
      <button
        type="button"
        class="primary thumb command-send"
        disabled={!to || !data.text}
        onClick={tap(send)}
      >
        {scene.send}
      </button>
      <a class="button" href={href("log")}>
        {common.back}
      </a>
    </>
  );
}
