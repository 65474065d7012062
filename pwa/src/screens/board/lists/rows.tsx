/** One row's worth of each unit, team, role and area, for the board and the wall alike. */

import type { ComponentChildren } from "preact";
import { formatDuration, formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { AnswerBadge } from "../../callout/AnswerBadge.tsx";
import { type Completion, isUncalled, type SharedRow, type TeamRow } from "../model.ts";
import { board as texts } from "../texts.ts";
import type { View } from "../useBoard.ts";

export interface Row extends Completion {
  key: string;
  checklist: string;
  team: string | null;
  name: string;
  /** Silent or vacant. */
  missing: boolean;
  status: ComponentChildren;
}

export function describeTeam(view: View, row: TeamRow): Row {
  const answer = view.answers.find(({ unit, team }) => unit === row.unit && team === row.team);
  return {
    ...row,
    key: `${row.unit} ${row.team}`,
    checklist: row.unit,
    name: nameTeam(view.plan, row),
    missing: !!row.silent,
    status: (
      <>
        {row.silent && <b class="board-mark">{describeSilence(view, row)}</b>}
        <AnswerBadge plan={view.plan} row={answer} />
        {!row.silent && <span class="muted board-contact">{describeContact(view, row)}</span>}
        {isUncalled(view.plan, row) && <span class="muted">{texts.notCalled}</span>}
      </>
    ),
  };
}

function describeSilence({ time }: View, { silent, last_sync }: TeamRow): string {
  if (silent === "no_entry") return texts.noEntry;
  if (silent === "no_phone") return texts.noPhone;
  return last_sync
    ? texts.silentFor(formatDuration(time - Date.parse(last_sync)))
    : texts.neverSynced;
}

/** A sync after the incident's end says nothing about the incident. */
function describeContact({ plan, board }: View, { last_sync, last_entry }: TeamRow) {
  if (last_sync && board.incident.open) return texts.synced(formatTime(plan, last_sync));
  return last_entry && texts.lastEntry(formatTime(plan, last_entry));
}

export function describeShared({ plan }: View, row: SharedRow): Row {
  const holders = row.holders.map(
    ({ name, since }) => `${name} ${texts.since(formatTime(plan, since))}`,
  );
  return {
    ...row,
    key: row.id,
    checklist: row.id,
    team: null,
    name: nameOf(plan.checklists, row.id),
    missing: holders.length === 0,
    status:
      holders.length > 0 ? (
        <span>{holders.join(", ")}</span>
      ) : (
        <b class="board-mark">{texts.vacant}</b>
      ),
  };
}

/** The wall cuts a long name before its team, abbreviation or number, which tell it apart. */
const ENDING = / (\(\S+\)|\S+ \d+|– .*)$/;

export function RowFace({ row }: { row: Row }) {
  const { name, done, skipped, total, status } = row;
  const cut = row.team ? -row.team.length - 3 : (ENDING.exec(name)?.index ?? name.length);
  return (
    <>
      <b class="board-name">
        <span>{name.slice(0, cut)}</span>
        <span>{name.slice(cut)}</span>
      </b>
      {total > 0 && (
        <b class="board-count" role="img" aria-label={texts.progress(done, total)}>
          {done === total && "✓ "}
          {done}/{total}
        </b>
      )}
      <span class="board-status">
        {skipped > 0 && <b class="board-mark board-skipped">{texts.skippedCount(skipped)}</b>}
        {status}
        {total === 0 && <span class="muted">{texts.noDuties}</span>}
      </span>
      {total > 0 && <span class="board-bar" style={{ width: `${(100 * done) / total}%` }} />}
    </>
  );
}

/** What stands out among these rows, for their heading. */
export function Totals({ rows, word }: { rows: Row[]; word(count: number): string }) {
  const missing = rows.filter((row) => row.missing).length;
  const skipped = rows.reduce((sum, row) => sum + row.skipped, 0);
  return (
    <>
      {missing > 0 && <span class="board-mark">{word(missing)}</span>}{" "}
      {skipped > 0 && <span class="board-mark board-skipped">{texts.skippedCount(skipped)}</span>}
    </>
  );
}
