import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { type Facts, FIGURES, type Resource } from "../../state/resources.ts";
import { makeId } from "../../store/record.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Field, readWhole } from "../command/Field.tsx";
import { kindNames, scene } from "./texts.ts";

interface Props {
  session: Session;
  all: Resource[];
  edited?: Resource;
  /** A team registers itself, on its way. */
  own: boolean;
}

export function ResourceForm({ session, all, edited, own }: Props) {
  const [name, setName] = useState(edited?.call_sign ?? ((own && session.device.team) || ""));
  const [edits, setEdits] = useState<Partial<Record<keyof Facts, string>>>({});
  const tap = useTap();
  const call_sign = name.trim();
  const key = normaliseTag(call_sign);
  const twin = all.find((r) => r.id !== edited?.id && normaliseTag(r.call_sign) === key);
  const bind = (fact: keyof Facts) => ({
    label: scene[fact],
    value: edits[fact] ?? String((edited ?? twin)?.facts[fact] ?? ""),
    onChange: (text: string) => setEdits((old) => ({ ...old, [fact]: text })),
  });
  const facts = Object.entries(edits).map(([fact, text]) => [
    fact,
    FIGURES.some((figure) => figure === fact) ? readWhole(text) : text.trim() || null,
  ]);
  const valid = !!key && facts.every(([, value]) => value !== undefined);

  async function save() {
    const given = Object.fromEntries(facts);
    // A team may have been registered under several ids, and a new name must reach them all.
    const ids = new Set(edited?.events.map((event) => event.data.resource));
    const status = own ? "en_route" : "waiting";
    const actions = edited
      ? [...ids].map((resource) => ({
          type: "resource.update",
          data: { ...given, resource, call_sign },
        }))
      : [{ type: "resource.register", data: { ...given, resource: makeId(), call_sign, status } }];
    if (await record(session, ...actions)) go("resources");
  }

  return (
    <>
      <h1>{edited ? scene.edit : own ? scene.onTheWay : scene.checkIn}</h1>
      <Field label={scene.call_sign} value={name} onChange={setName} />
      {twin && <p class="notice">{scene.known}</p>}
      <Choices options={Object.entries(kindNames)} {...bind("kind")} />
      <div class="command-pair">
        {FIGURES.map((figure) => (
          <Field key={figure} kind="whole" {...bind(figure)} />
        ))}
      </div>
      <Field {...bind("skills")} />
      <button
        type="button"
        class="primary thumb command-send"
        disabled={!valid}
        onClick={tap(save)}
      >
        {edited ? common.save : scene.register}
      </button>
      <a class="button" href={href("resources")}>
        {common.back}
      </a>
    </>
  );
}
