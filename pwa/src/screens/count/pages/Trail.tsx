import { href } from "../../../app/router.ts";
import type { Count } from "../../../state/count/model.ts";
import { describeMove, Who } from "../Entry.tsx";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";

/** A person's counts, each a way to correct it. */
export function Trail({ desk, counts }: { desk: Desk; counts: readonly Count[] }) {
  return (
    <div class="count-rows">
      {counts.map((entry) => (
        <a class="button" key={entry.id} href={href("count", "entry", entry.id)}>
          <span>
            <Who entry={desk.known.recolour(entry)} /> {describeMove(desk.session.plan, entry)}
          </span>
          <span aria-hidden="true">✎</span>
          <span class="visually-hidden">{count.correct}</span>
        </a>
      ))}
    </div>
  );
}
