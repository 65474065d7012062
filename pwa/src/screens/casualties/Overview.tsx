import { FlowPicture } from "./charts/FlowPicture.tsx";
import { TimePlot } from "./charts/TimePlot.tsx";
import { Flags } from "./Flags.tsx";
import { Hospitals } from "./Hospitals.tsx";
import { namePost } from "./names.ts";
import { Estimate, Posts } from "./Posts.tsx";
import { Search } from "./Search.tsx";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

export function Overview({ view }: { view: View }) {
  const { plan, answer } = view;
  const { unaccounted, accounted, untagged, bystanders, remains } = answer.casualties;
  const silent = answer.posts.filter((post) => post.stale).map(({ post }) => namePost(plan, post));
  const figures: [string, number | null][] = [
    [texts.unaccounted, unaccounted],
    [texts.accounted, accounted],
    [texts.onBoard, answer.incident.on_board],
    [texts.untagged, untagged],
  ];
  if (bystanders) figures.push([texts.bystanders, bystanders]);
  if (remains) figures.push([texts.remains, remains]);
  return (
    <>
      <dl class="card cas-figures">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure ?? texts.unknown}</dd>
          </div>
        ))}
      </dl>
      {silent.length > 0 && <p class="notice warning">{texts.short(silent.join(", "))}</p>}
      <div class="cas-columns">
        <div class="stack">
          <Search view={view} />
          <Flags view={view} />
        </div>
        <div class="stack">
          <section class="card">
            <h2>{texts.flow}</h2>
            <FlowPicture plan={plan} answer={answer} />
          </section>
          <Hospitals plan={plan} destinations={answer.destinations} />
        </div>
        <div class="stack">
          <section class="card">
            <h2>{texts.plot}</h2>
            <TimePlot plan={plan} answer={answer} />
          </section>
          <Estimate plan={plan} answer={answer} />
          <Posts plan={plan} answer={answer} />
        </div>
      </div>
    </>
  );
}
