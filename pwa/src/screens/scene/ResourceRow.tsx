import { record, retracting } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { FIGURES, type Resource, type Status } from "../../state/resources.ts";
import { useTap } from "../../ui/useTap.ts";
import { kindNames, scene, statusNames } from "./texts.ts";

export function ResourceRow({ session, resource }: { session: Session; resource: Resource }) {
  const { plan, device } = session;
  const { id, call_sign, status, area, facts, events } = resource;
  const tap = useTap();
  const latest = events.at(-1);
  const set = (status: Status, area?: string) =>
    record(session, {
      type: "resource.update",
      data: { resource: id, known_as: call_sign, status, ...(area && { area }) },
    });
  const state = [
    statusNames[status],
    nameOf(plan.checklists, area),
    formatTime(plan, resource.since),
    events.some((event) => event.status === "unsent") && common.unsent,
  ];
  const about = [
    Object.entries(kindNames).find(([kind]) => kind === facts.kind)?.[1] ?? facts.kind,
    ...FIGURES.map((key) => facts[key] !== undefined && `${scene[key]} ${facts[key]}`),
    facts.skills,
  ];
  return (
    <details class="card resource">
      <summary>
        {call_sign} · {state.filter(Boolean).join(" · ")}
        <span>{about.filter(Boolean).join(" · ")}</span>
      </summary>
      <div class="stack">
        <label>
          {scene.sendTo}
          <select
            value={area ?? ""}
            onChange={(event) => set("assigned", event.currentTarget.value)}
          >
            <option value="" disabled>
              …
            </option>
            {plan.checklists
              .filter(({ kind }) => kind === "area")
              .map(({ id, name }) => (
                <option key={id} value={id}>
                  {say(name)}
                </option>
              ))}
          </select>
        </label>
        <div class="row">
          {status !== "waiting" && (
            <button type="button" class="primary" onClick={tap(() => set("waiting"))}>
              {scene.arrived}
            </button>
          )}
          {status !== "released" && (
            <button type="button" onClick={tap(() => set("released"))}>
              {scene.release}
            </button>
          )}
          <a class="button" href={href("resources", "edit", id)}>
            {scene.edit}
          </a>
          {latest?.author.phone === device.phone && (
            <button type="button" onClick={tap(() => record(session, retracting(latest)))}>
              {common.undo}
            </button>
          )}
        </div>
      </div>
    </details>
  );
}
