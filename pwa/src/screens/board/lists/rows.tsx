/** How a team, a role or an area looks, in the lists and on the wall alike. */

import type { Row } from "./listing.ts";
import { isFinished } from "./status.ts";
import { lists } from "./texts.ts";

export { listRows, type Row } from "./listing.ts";

/** The wall cuts a long name before its team, abbreviation or number, which tell it apart. */
const ENDING = / (\(\S+\)|\S+ \d+|– .*)$/;

export function RowFace({ row, name = row.name }: { row: Row; name?: string }) {
  const { done, skipped, total, team } = row;
  const ending = team && name.endsWith(` · ${team}`);
  const cut = ending ? -team.length - 3 : (ENDING.exec(name)?.index ?? name.length);
  return (
    <>
      <b class="board-name">
        <span>{name.slice(0, cut)}</span>
        <span>{name.slice(cut)}</span>
      </b>
      {total > 0 && (
        <b class="board-count" role="img" aria-label={lists.progress(done, total)}>
          {done === total && "✓ "}
          {done}/{total}
        </b>
      )}
      <span class="board-status">
        {row.alerts.map((text) => (
          <b class="board-mark" key={text}>
            {text}
          </b>
        ))}
        {skipped > 0 && <b>✕ {lists.skippedCount(skipped)}</b>}
        {[...row.remarks.flatMap(({ text, kind }) => (kind ? [] : text)), !total && lists.noDuties]
          .filter(Boolean)
          .map((text, index) => (
            <span class="muted" key={text}>
              {index > 0 && "· "}
              {text}
            </span>
          ))}
      </span>
      {!isFinished(row) && <span class="board-bar" style={{ width: `${(100 * done) / total}%` }} />}
    </>
  );
}

/** What stands out among these rows, for their heading. */
export function Totals({ rows, word }: { rows: Row[]; word(count: number): string }) {
  const missing = rows.filter((row) => row.kinds.some((k) => k === "silent" || k === "vacant"));
  return missing.length > 0 ? <span class="board-mark">{word(missing.length)}</span> : null;
}
