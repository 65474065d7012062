import { colourNames } from "../../../i18n/events.ts";
import type { Doubt } from "../../../state/count/doubts.ts";
import type { CountData } from "../../../state/count/model.ts";
import { Who } from "../Entry.tsx";
import type { Draft } from "./draft.ts";
import { doubts } from "./texts.ts";

interface Props {
  draft: Draft;
  data: CountData;
  /** It is gone if the count that was lacking has arrived meanwhile. */
  doubt?: Doubt;
  onConfirm(): unknown;
}

export function Question({ draft, data, doubt, onConfirm }: Props) {
  const subject = doubt?.kind === "living" ? colourNames[data.colour] : (data.tag ?? "");
  return (
    <div class="count-question notice warning">
      <p role="alert">
        <b>{doubts.notYet}</b> {doubt && doubts[doubt.kind](subject)}
      </p>
      {doubt?.kind === "absent" && doubt.near.length > 0 && (
        <fieldset class="count-people" aria-label={doubts.near}>
          {doubt.near.map((entry) => (
            <button type="button" key={entry.id} onClick={() => draft.setTag(entry.data.tag ?? "")}>
              <Who entry={entry} />
            </button>
          ))}
        </fieldset>
      )}
      <div class="row">
        <button type="button" onClick={onConfirm}>
          {doubts.confirm}
        </button>
        <button type="button" onClick={() => draft.change({ asked: undefined, offered: true })}>
          {doubts.change}
        </button>
      </div>
    </div>
  );
}
