import "./Attention.css";
import { useState } from "preact/hooks";
import { formatTime } from "../../../i18n/format.ts";
import { Undo } from "../../casualties/Undo.tsx";
import { useView } from "../../casualties/view.ts";
import type { View } from "../useBoard.ts";
import type { Concern } from "./concern.ts";
import { listConcerns } from "./sources.ts";
import { attention as texts } from "./texts.ts";

/** `most` rows show until the rest are asked for. `doubtful` is true while it is not updating. */
export function Attention(props: { view: View; most?: number; doubtful: boolean }) {
  const { view, most = Infinity, doubtful } = props;
  const { session, plan, board, time } = view;
  const { id: incident, closed } = board.incident;
  const silent = board.silent_posts?.map(({ post }) => post) ?? [];
  const correcting = useView(session, { plan, incident, closed, silent });
  const [open, setOpen] = useState<string>();
  const [whole, setWhole] = useState(false);
  const concerns = listConcerns(view);
  const shown = concerns.filter(({ key }, index) => whole || index < most || key === open);
  const hidden = concerns.length - shown.length;
  return (
    <section class="card attention">
      <h2>{texts.title}</h2>
      {doubtful && <p>{time ? texts.asOf(formatTime(plan, time)) : texts.unchecked}</p>}
      {!doubtful && concerns.length === 0 && <p class="muted">{texts.nothing}</p>}
      <ol>
        {shown.map((concern) => (
          <li key={concern.key} data-urgent={!!concern.urgent}>
            {concern.show ? (
              <button
                type="button"
                class="attention-row"
                aria-expanded={open === concern.key}
                onClick={() => setOpen(open === concern.key ? undefined : concern.key)}
              >
                <ConcernFace concern={concern} />
              </button>
            ) : (
              <a class="attention-row" href={concern.href}>
                <ConcernFace concern={concern} />
              </a>
            )}
            {open === concern.key && <div class="attention-body">{concern.show?.(correcting)}</div>}
          </li>
        ))}
      </ol>
      {hidden > 0 && (
        <button type="button" onClick={() => setWhole(true)}>
          {texts.more(hidden)}
        </button>
      )}
      <Undo corrector={correcting.corrector} />
    </section>
  );
}

/** The list for a wall. Its heading has the number of rows, since not all of them may fit. */
export function AttentionHeadlines({ view }: { view: View }) {
  const concerns = listConcerns(view);
  if (concerns.length === 0) return null;
  return (
    <>
      <h2>{`${texts.title} (${concerns.length})`}</h2>
      <ol class="attention">
        {concerns.map((concern) => (
          <li class="attention-row" key={concern.key} data-urgent={!!concern.urgent}>
            <ConcernFace concern={concern} />
          </li>
        ))}
      </ol>
    </>
  );
}

function ConcernFace({ concern: { count, title, digest, urgent } }: { concern: Concern }) {
  return (
    <>
      <b class="attention-count">{count}</b>{" "}
      <b>
        {urgent && "⚠ "}
        {title}
      </b>{" "}
      <span class="attention-digest">{digest}</span>
    </>
  );
}
