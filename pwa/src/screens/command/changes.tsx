import { useState } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import { useDraft } from "../../app/drafts.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { proposeScope } from "../../state/activation.ts";
import { findMove, readCalled } from "../../state/callout.ts";
import { ofType } from "../../state/events.ts";
import type { Details } from "../../state/incident.ts";
import { type Plan, stageKey } from "../../state/plan.ts";
import { findBasis } from "../../state/situation.ts";
import { Choices } from "../../ui/Choices.tsx";
import { isComplete, type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { CalloutLine, Names } from "./Callout.tsx";
import { Field } from "./Field.tsx";
import {
  findPicked,
  listRecent,
  nameIncident,
  type PageProps,
  PickedLevel,
  Send,
  Tick,
} from "./parts.tsx";
import { command } from "./texts.ts";

export function ChangeLevel(props: PageProps) {
  const { plan } = props.session;
  const { details, events, exercise } = props.incident;
  // A choice lapses when anybody changes the level.
  const key = `level ${findBasis(props.incident)}`;
  const [{ chosen }, change, clear] = useDraft<{ chosen?: Stage }>(key, {});
  const stage = chosen ?? findPicked(props) ?? { level: details.level, scope: details.scope };
  const from = stageKey(details.level, details.scope);
  const to = isComplete(plan, stage) ? stageKey(stage.level, stage.scope) : from;
  const proposed = proposeScope(plan, details.on_board);
  const before = readCalled(plan, from, events);
  const after = readCalled(plan, to, events);
  const added = [...after].filter((id) => !before.has(id));
  const dropped = [...before].filter((id) => !after.has(id));
  const data = { level: stage.level, ...(stage.scope && { scope: stage.scope }) };
  return (
    <>
      <PickedLevel {...props} />
      <StageChoices plan={plan} value={stage} onChange={(chosen) => change({ chosen })} />
      {proposed && proposed !== stage.scope && (
        <p class="notice warning">{command.otherScope(nameOf(plan.scopes, proposed))}</p>
      )}
      <Names plan={plan} title={command.dropped} ids={dropped} />
      <Names plan={plan} title={command.added} ids={added} />
      {to !== from && added.length + dropped.length === 0 && <p>{command.sameList}</p>}
      <CalloutLine plan={plan} details={{ ...details, ...data }} exercise={exercise} />
      <Send
        {...props}
        action={to !== from && { type: "incident.update", data }}
        onSent={clear}
        toDesk
      />
    </>
  );
}

export function CallUnits(props: PageProps) {
  const { plan } = props.session;
  const { details, events } = props.incident;
  const [draft, change, clear] = useDraft(`call ${props.incident.id}`, { units: [] as string[] });
  const called = readCalled(plan, stageKey(details.level, details.scope), events);
  const units = draft.units.filter((id) => !called.has(id));
  const others = plan.checklists.filter(({ id, kind }) => kind === "unit" && !called.has(id));
  if (others.length === 0) return <p class="notice">{command.allCalled}</p>;
  return (
    <>
      {others.map(({ id, name }) => (
        <Tick
          key={id}
          checked={units.includes(id)}
          onChange={(on) =>
            change({ units: on ? [...units, id] : units.filter((unit) => unit !== id) })
          }
        >
          {say(name)}
        </Tick>
      ))}
      <Send
        {...props}
        action={units.length > 0 && { type: "incident.call", data: { units } }}
        onSent={clear}
      />
    </>
  );
}

export function MoveArea(props: PageProps) {
  const areas = props.session.plan.checklists.filter(({ kind }) => kind === "area");
  const [{ area, place }, change, clear] = useDraft(`move ${props.incident.id}`, {
    area: "",
    place: "",
  });
  const moved = findMove(props.incident.events, area);
  const move = (location: string | null) => ({ type: "incident.move", data: { area, location } });
  return (
    <>
      <label>
        {command.area}
        <select value={area} onChange={(event) => change({ area: event.currentTarget.value })}>
          <option value="">…</option>
          {areas.map(({ id, name }) => (
            <option key={id} value={id}>
              {say(name)}
            </option>
          ))}
        </select>
      </label>
      <Field
        label={command.newPlace}
        hint={moved}
        value={place}
        onChange={(place) => change({ place })}
      />
      {moved && !place.trim() ? (
        <Send {...props} action={move(null)} onSent={clear}>
          {command.moveBack}
        </Send>
      ) : (
        <Send {...props} action={!!area && !!place.trim() && move(place.trim())} onSent={clear} />
      )}
    </>
  );
}

function describeSize(plan: Plan, { level, scope, on_board }: Details): string {
  const people = typeof on_board === "number" && common.onBoard(on_board);
  return [nameOf(plan.levels, level), nameOf(plan.scopes, scope), people]
    .filter(Boolean)
    .join(" · ");
}

export function Merge(props: PageProps) {
  const { session, incident } = props;
  const [other, setOther] = useState<string>();
  const tap = useTap();
  const others = listRecent(session)
    .filter((span) => span.id !== incident.id && span.exercise === incident.exercise)
    .slice(0, 5);
  const [held, setHeld] = useState<string>();
  const span = others.find(({ id }) => id === other);
  const both = span ? [incident, session.log.readIncident(span)] : [];
  const options = both.map(({ id, details }): [string, string] => [
    id,
    describeSize(session.plan, details),
  ]);
  // An answer is a change of level, which would open two closed incidents again.
  const open = both.some(({ closed }) => closed === undefined);
  const disagree = open && options[0]?.[1] !== options[1]?.[1];
  const { level, scope, on_board } = both.find(({ id }) => id === held)?.details ?? {};
  const merge = { type: "incident.merge", incident: other, data: { into: incident.id } };
  const said = Object.entries({ level, scope, on_board }).filter(([, value]) => value != null);
  const settle = { type: "incident.update", incident: incident.id, data: Object.fromEntries(said) };
  const action = disagree ? !!level && [merge, settle] : merge;
  return (
    <>
      {ofType(incident.events, "incident.merge").map((merge) => (
        <div class="card" key={merge.id}>
          {`${command.merged} ${formatTime(session.plan, merge.time)}`}
          <button
            type="button"
            onClick={tap(() => record(session, { ...retracting(merge), incident: incident.id }))}
          >
            {common.undo}
          </button>
        </div>
      ))}
      {others.length > 0 && (
        <Choices
          label={command.mergeHelp}
          options={others.map((span) => [span.id, nameIncident(session, span)])}
          value={other}
          onChange={setOther}
        />
      )}
      {disagree && (
        <Choices label={command.differ} options={options} value={held} onChange={setHeld} />
      )}
      <Send {...props} action={!!other && action}>
        {command.merge}
      </Send>
    </>
  );
}
