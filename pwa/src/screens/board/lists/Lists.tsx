import { useState } from "preact/hooks";
import { isNeeded, sortTeams } from "../model.ts";
import { board as texts } from "../texts.ts";
import type { View } from "../useBoard.ts";
import { Items } from "./Items.tsx";
import { describeShared, describeTeam, type Row, RowFace, Totals } from "./rows.tsx";

export function Lists(view: View) {
  const { shown, folded } = sortTeams(view.plan, view.board.units, view.session.device);
  const teams = shown.map((row) => describeTeam(view, row));
  return (
    <div class="stack">
      <h2>
        {texts.units} <Totals rows={teams} word={texts.silentCount} />
      </h2>
      <Rows view={view} rows={teams} />
      {folded.length > 0 && (
        <details>
          <summary>{texts.uncalled(folded.length)}</summary>
          <Rows view={view} rows={folded.map((row) => describeTeam(view, row))} />
        </details>
      )}
      <Shared view={view} kind="roles" />
      <Shared view={view} kind="areas" />
    </div>
  );
}

function Shared({ view, kind }: { view: View; kind: "roles" | "areas" }) {
  const rows = view.board[kind].filter(isNeeded).map((row) => describeShared(view, row));
  return rows.length === 0 ? null : (
    <>
      <h2>
        {texts[kind]} <Totals rows={rows} word={texts.vacantCount} />
      </h2>
      <Rows view={view} rows={rows} />
    </>
  );
}

function Rows({ view, rows }: { view: View; rows: Row[] }) {
  const [open, setOpen] = useState<string>();
  return (
    <ul class="board-rows">
      {rows.flatMap((row) => [
        <li key={row.key}>
          <button
            type="button"
            class="board-row"
            data-missing={row.missing}
            aria-expanded={open === row.key}
            onClick={() => setOpen(open === row.key ? undefined : row.key)}
          >
            <RowFace row={row} />
          </button>
        </li>,
        open === row.key && (
          <li key="items" class="card board-items">
            <Items view={view} row={row} />
          </li>
        ),
      ])}
    </ul>
  );
}
