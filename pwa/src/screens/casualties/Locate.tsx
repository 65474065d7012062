import { useState } from "preact/hooks";
import { common } from "../../i18n/common.ts";
import { say } from "../../i18n/language.ts";
import { byId } from "../../state/plan.ts";
import type { Count, CountData } from "./answer.ts";
import { following, recounting } from "./corrections.ts";
import { describeMove } from "./names.ts";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

const ELSEWHERE = " elsewhere";

/** Record what was learnt by radio or phone about a person. */
export function Locate({ view: { plan, corrector }, latest }: { view: View; latest: Count }) {
  const [chosen, setChosen] = useState("");
  const [typed, setTyped] = useState("");
  const place = chosen === ELSEWHERE ? typed.trim() : chosen;
  const next: Partial<CountData> = byId(plan.posts, place)
    ? { post: place, direction: "in" }
    : { direction: "out", destination: place };
  const move = describeMove(plan, { ...latest.data, destination: null, ...next });
  const save = corrector.apply({ label: move, add: [following(latest, next)] });
  const bystander = !latest.data.bystander;
  const other = bystander ? texts.wasNotOnBoard : texts.wasOnBoard;
  const change = { label: other, remove: [latest], add: [recounting(latest, { bystander })] };
  return (
    <section class="card no-print">
      <label>
        {texts.locate}
        <select value={chosen} onChange={(event) => setChosen(event.currentTarget.value)}>
          <option value="">{texts.everywhere}</option>
          {plan.posts.map(({ id, short, name }) => (
            <option key={id} value={id}>{`${short} · ${say(name)}`}</option>
          ))}
          {plan.destinations.map(({ id, name }) => (
            <option key={id} value={id}>
              {say(name)}
            </option>
          ))}
          <option value={ELSEWHERE}>{texts.elsewhere}</option>
        </select>
      </label>
      {chosen === ELSEWHERE && (
        <label>
          {texts.place}
          <input value={typed} maxLength={100} onInput={(e) => setTyped(e.currentTarget.value)} />
        </label>
      )}
      {place && (
        <button type="button" class="primary" onClick={save}>
          {common.save}
        </button>
      )}
      <button
        type="button"
        disabled={corrector.isRetracted(latest.id)}
        onClick={corrector.apply(change)}
      >
        {other}
      </button>
    </section>
  );
}
