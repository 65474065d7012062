/** Asks which of a wrong tag's other counts were the same person. */

import { useDraft } from "../../../app/drafts.ts";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { listKin } from "../../../state/count/correcting.ts";
import type { Count, CountData } from "../../../state/count/model.ts";
import { useTap } from "../../../ui/useTap.ts";
import { describeMove, nameWho, Who } from "../Entry.tsx";
import { type Desk, mayUndo } from "../station.ts";
import { correction } from "./texts.ts";

interface Props {
  desk: Desk;
  entry: Count;
  wanted: CountData;
  likely: Count[];
  onSave(followers: Count[]): unknown;
}

export function Followers({
  desk: { session, known, whole },
  entry,
  wanted,
  likely,
  onSave,
}: Props) {
  const tap = useTap();
  const [picks, pick] = useDraft<Record<string, boolean>>(`followers ${entry.id}`, {});
  const others = listKin(known, entry).filter((other) => other !== entry);
  const followers = others.filter(
    (other) => mayUndo(session, other) && (picks[other.id] ?? likely.includes(other)),
  );
  return (
    <>
      <h1>{correction.whichToo(nameWho(entry), nameWho({ data: wanted }))}</h1>
      <div class="choices count-rows">
        {others.map((other) => (
          <button
            type="button"
            key={other.id}
            aria-pressed={followers.includes(other)}
            disabled={!mayUndo(session, other)}
            onClick={() => pick({ [other.id]: !followers.includes(other) })}
          >
            <span>
              <Who entry={known.recolour(other)} /> {describeMove(session.plan, other)}
            </span>
            <span aria-hidden="true">{followers.includes(other) ? "☑" : "☐"}</span>
          </button>
        ))}
      </div>
      {!whole && <p class="muted">{correction.othersStay}</p>}
      <div class="thumb row count-foot">
        <a class="button" href={href("count", "entry", entry.id)}>
          {common.back}
        </a>
        <button type="button" class="primary" onClick={tap(() => onSave(followers))}>
          {common.save}
        </button>
      </div>
    </>
  );
}
