import { useDraft } from "../../app/drafts.ts";
import { say } from "../../i18n/language.ts";
import { Choices } from "../../ui/Choices.tsx";
import { detailNames } from "./detailTexts.ts";
import { Field, readWhole } from "./Field.tsx";
import { type PageProps, Send } from "./parts.tsx";
import { command } from "./texts.ts";

type Key = keyof typeof detailNames;

const FIELDS = [
  ["on_board", "whole"],
  ["location", "words"],
  ["dangerous_goods", "words"],
  ["aircraft", "name"],
  ["call_sign", "name"],
  ["operator", "name"],
  ["runway", "name"],
  ["landing", "name"],
  ["fuel", "name"],
  ["description", "words"],
] as const;

export function EditDetails(props: PageProps) {
  const { plan } = props.session;
  const { details } = props.incident;
  // Only what was edited is sent, so that another phone's changes meanwhile stand.
  const blank: Partial<Record<Key, string>> = {};
  const [edits, change, clear] = useDraft(`details ${props.incident.id}`, blank);
  const edit = (key: Key) => (text: string) => change({ [key]: text });
  const changes = Object.entries(edits)
    .map(([key, text]) => [key, key === "on_board" ? readWhole(text) : text.trim() || null])
    .filter(([key, value]) => value !== (details[key as Key] ?? null));
  const data = Object.fromEntries(changes);
  if ("aircraft" in data) {
    data.seats = plan.aircraft.find(({ name }) => name === data.aircraft)?.seats ?? null;
  }
  const hints: typeof edits = {
    location: command.locationHint,
    dangerous_goods: command.goodsHint,
  };
  const valid = changes.length > 0 && changes.every(([, value]) => value !== undefined);
  return (
    <>
      {plan.priorities.length > 0 && (
        <Choices
          label={detailNames.priority}
          options={plan.priorities.map(({ id, name }) => [id, say(name)])}
          value={edits.priority ?? details.priority ?? undefined}
          onChange={edit("priority")}
        />
      )}
      {FIELDS.map(([key, kind]) => (
        <Field
          key={key}
          label={detailNames[key]}
          kind={kind}
          hint={hints[key]}
          value={edits[key] ?? String(details[key] ?? "")}
          onChange={edit(key)}
        />
      ))}
      {changes.length > 0 && (
        <button type="button" onClick={clear}>
          {command.discard}
        </button>
      )}
      <Send {...props} action={valid && { type: "incident.update", data }} onSent={clear} toDesk />
    </>
  );
}
