/** One field for a log line and, in command's hands, for a message or a task. */

import { useRef } from "preact/hooks";
import { type Action, record } from "../../app/actions.ts";
import { useDraft } from "../../app/drafts.ts";
import { may, type Session } from "../../app/session.ts";
import { say } from "../../i18n/language.ts";
import { readHolders } from "../../state/checklists.ts";
import { byId } from "../../state/plan.ts";
import { compareNames } from "../../state/sorting.ts";
import { useTap } from "../../ui/useTap.ts";
import { Field } from "../command/Field.tsx";
import { journal } from "./logTexts.ts";

const EVERYONE = "*";

export function Compose({ session }: { session: Session }) {
  const { plan, situation } = session;
  // Not by incident: a level picked by hand turns into one while its user types.
  const key = `log ${plan.id} ${situation?.exercise}`;
  const [draft, change, clear] = useDraft(key, { to: "", text: "" });
  const box = useRef<HTMLDivElement>(null);
  const tap = useTap();
  const commands = may(session, "command");
  const to = commands ? draft.to : "";
  const text = draft.text.trim();
  const kind = byId(plan.checklists, to)?.kind ?? "unit";
  const unheld = kind !== "unit" && !readHolders(situation?.events ?? []).get(to)?.size;
  const send = (task: boolean) => ({
    type: "message.send",
    data: { text, to: to === EVERYONE ? null : to, task },
  });
  const offer = (label: string, action: Action, primary = true) => (
    <button
      type="button"
      class={primary ? "primary" : undefined}
      disabled={!text}
      onClick={tap(async () => (await record(session, action)) && clear())}
    >
      {label}
    </button>
  );
  return (
    <div class="compose" ref={box}>
      {commands && (
        <Addressee
          session={session}
          value={to}
          onChange={(to) => change({ to })}
          onPicked={() => box.current?.querySelector("textarea")?.focus()}
        />
      )}
      {unheld && <p class="notice warning">{journal.unheld}</p>}
      <Field
        label={to ? journal.text : journal.line}
        kind="words"
        value={draft.text}
        onChange={(text) => change({ text })}
      />
      <div class="row">
        {to ? (
          <>
            {offer(journal.sendMessage, send(false))}
            {offer(journal.sendTask, send(true), false)}
          </>
        ) : (
          offer(journal.add, { type: "log.line", data: { text } })
        )}
      </div>
    </div>
  );
}

interface AddresseeProps {
  session: Session;
  value: string;
  onChange(to: string): void;
  /** Not for arrow keys, which change the value on their way down the list. */
  onPicked(): void;
}

function Addressee({ session: { plan }, value, onChange, onPicked }: AddresseeProps) {
  const pointed = useRef(false);
  const listOptions = (units: boolean) =>
    plan.checklists
      .filter(({ kind }) => (kind === "unit") === units)
      .sort((a, b) => compareNames(say(a.name), say(b.name)))
      .map(({ id, name }) => (
        <option key={id} value={id}>
          {say(name)}
        </option>
      ));
  return (
    <label class="compose-to">
      {journal.to}
      <select
        value={value}
        onPointerDown={() => (pointed.current = true)}
        onKeyDown={() => (pointed.current = false)}
        onChange={(event) => {
          onChange(event.currentTarget.value);
          if (pointed.current) onPicked();
        }}
      >
        <option value="">{journal.logOnly}</option>
        <option value={EVERYONE}>{journal.everyone}</option>
        <optgroup label={journal.roles}>{listOptions(false)}</optgroup>
        <optgroup label={journal.units}>{listOptions(true)}</optgroup>
      </select>
    </label>
  );
}
