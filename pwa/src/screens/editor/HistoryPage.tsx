import { useRemote } from "../../app/remote.ts";
import { go } from "../../app/router.ts";
import { describeError } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { useTap } from "../../ui/useTap.ts";
import { Actions } from "./Actions.tsx";
import type { Change, Edits, Signed } from "./api.ts";
import { Changes } from "./Changes.tsx";
import { editor, entryKinds } from "./texts.ts";
import type { Desk } from "./useDesk.ts";

interface Entry extends Signed {
  kind: keyof typeof entryKinds;
  comment?: string;
  edits?: Edits;
  changes?: Change[];
}

export function HistoryPage({ desk }: { desk: Desk }) {
  const { plan, session, state } = desk;
  const { value, time, error } = useRemote<{ entries: Entry[] }>(session, `${desk.path}/history`);
  const tap = useTap();
  const restore = (edits: Edits) =>
    tap(async () => (await desk.replace(edits)) && go("editor", state.unit, "publish"));
  return (
    <>
      {value?.entries.length === 0 && <p>{editor.noHistory}</p>}
      <ol class="stack">
        {value?.entries.map(({ kind, by, at, comment, edits, changes }) => (
          <li class="card" key={`${at} ${kind}`}>
            <h2>{entryKinds[kind]}</h2>
            <p class="muted">{`${by}, ${formatTime(plan, at)}`}</p>
            {comment && <p>{comment}</p>}
            {changes && <Changes plan={plan} changes={changes} />}
            {edits && (
              <button type="button" onClick={restore(edits)}>
                {editor.restore}
              </button>
            )}
          </li>
        ))}
      </ol>
      <p class="muted">
        {!!error && describeError(error)} {time && editor.fetched(formatTime(plan, time))}
      </p>
      <Actions desk={desk} />
    </>
  );
}
