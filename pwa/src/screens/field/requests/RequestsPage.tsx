import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { record } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { say } from "../../../i18n/language.ts";
import { readHolders } from "../../../state/checklists.ts";
import { isPending, listRequests, rankRequests } from "../../../state/field/requests.ts";
import { useTap } from "../../../ui/useTap.ts";
import { Field, readWhole } from "../../command/Field.tsx";
import { isOurs, keyDraft, leads, type Scene } from "../shared.ts";
import { asking, field, USUAL } from "../texts.ts";
import { Requests } from "./Requests.tsx";
import { describeState, nameRequest } from "./words.ts";

export function RequestsPage({ scene }: { scene: Scene }) {
  const all = listRequests(scene.plan, scene.events);
  const ours = all.filter(({ event }) => isOurs(scene, event)).reverse();
  const theirs = leads(scene, "chief") ? all.filter((request) => !ours.includes(request)) : [];
  const settled = theirs.filter((request) => !isPending(request)).reverse();
  const [last] = ours;
  const state = last && describeState(scene, last);
  const waiting = rankRequests(theirs.filter(isPending));
  // Settled on opening, so that a request that comes in never moves the buttons.
  const [answering] = useState(waiting.some(({ state }) => state === "open"));
  const tap = useTap();
  const others = <Requests scene={scene} tap={tap} requests={waiting} title={asking.theirs} />;
  return (
    <>
      <h1 class="visually-hidden">{field.requests}</h1>
      {answering && others}
      <h2>{asking.title}</h2>
      <Ask scene={scene}>
        {last && state && (
          <p class={state.warns ? "notice warning field-last" : "notice field-last"}>
            {`${nameRequest(last)}: ${state.text}`}
          </p>
        )}
      </Ask>
      {!answering && others}
      <Requests scene={scene} tap={tap} requests={ours} title={asking.ours} />
      <Requests scene={scene} tap={tap} requests={settled} title={asking.settled} />
    </>
  );
}

/** `children` stand right under the buttons, where the asker is looking. */
function Ask({ scene, children }: { scene: Scene; children: ComponentChildren }) {
  const { session, plan, events } = scene;
  const [draft, change] = useDraft(keyDraft(scene, "ask"), { what: "", number: "", urgent: false });
  const tap = useTap();
  const number = readWhole(draft.number);
  const holders = readHolders(events);
  const areas = plan.checklists.filter(
    ({ id, kind }) => kind === "area" && holders.get(id)?.has(session.device.phone),
  );
  const area = areas.length === 1 ? areas[0]?.id : undefined;
  const typed = draft.what.trim();
  const send = (what: string) =>
    tap(async () => {
      const data = { what, urgent: draft.urgent, ...(number && { number }), ...(area && { area }) };
      if (!(await record(session, { type: "request.make", data }))) return;
      change({ number: "", urgent: false, ...(what === typed && { what: "" }) });
    });
  return (
    <>
      <div class="field-pair">
        <button
          type="button"
          class={draft.urgent ? "primary" : undefined}
          aria-pressed={draft.urgent}
          onClick={() => change({ urgent: !draft.urgent })}
        >
          <span aria-hidden="true">{draft.urgent ? "☑" : "☐"}</span> {asking.urgent}
        </button>
        <Field
          label={asking.number}
          kind="whole"
          value={draft.number}
          onChange={(number) => change({ number })}
        />
        {USUAL.map((what) => (
          <button
            type="button"
            class="primary"
            key={what.is}
            disabled={number === undefined}
            onClick={send(what.is)}
          >
            {number ? `${say(what)} × ${number}` : say(what)}
          </button>
        ))}
      </div>
      {children}
      <Field label={asking.other} value={draft.what} onChange={(what) => change({ what })} />
      {typed && (
        <button type="button" class="primary" disabled={number === undefined} onClick={send(typed)}>
          {asking.send}
        </button>
      )}
    </>
  );
}
