/** What the desk has no room for: the flow, the hospitals, and each post in full. */

import type { ComponentChildren } from "preact";
import { namePost } from "../../state/plan.ts";
import type { CasualtiesAnswer } from "./answer.ts";
import { FlowPicture } from "./charts/FlowPicture.tsx";
import { TimePlot } from "./charts/TimePlot.tsx";
import { Dismissed } from "./Flags.tsx";
import { Estimate, Posts } from "./Posts.tsx";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

export function Overview(props: {
  view: View;
  answer: CasualtiesAnswer;
  hospitals: ComponentChildren;
}) {
  const { view, answer } = props;
  const { plan } = view;
  const silent = view.silent.map((post) => namePost(plan, post));
  return (
    <>
      {silent.length > 0 && <p class="notice warning">{texts.short(silent.join(", "))}</p>}
      <div class="cas-columns">
        <div class="stack">
          <section class="card">
            <h2>{texts.flow}</h2>
            <FlowPicture plan={plan} answer={answer} />
          </section>
          <Dismissed view={view} dismissed={answer.dismissed} />
        </div>
        <div class="stack">
          {props.hospitals}
          <section class="card">
            <h2>{texts.plot}</h2>
            <TimePlot plan={plan} answer={answer} />
          </section>
        </div>
        <div class="stack">
          <Posts plan={plan} answer={answer} />
          <Estimate plan={plan} answer={answer} />
        </div>
      </div>
    </>
  );
}
