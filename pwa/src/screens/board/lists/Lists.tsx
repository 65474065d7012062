/** Every unit, role and area. Each row opens its list. */

import "./Lists.css";
import { useState } from "preact/hooks";
import { makeMatcher } from "../../../state/search.ts";
import type { View } from "../useBoard.ts";
import { listRows, type Row } from "./listing.ts";
import { RowFace } from "./rows.tsx";
import { isFinished, type Kind } from "./status.ts";
import { kindNames, lists } from "./texts.ts";

const isSettled = (row: Row) => isFinished(row) && row.kinds.length === 0;

export function Lists(view: View) {
  const [query, setQuery] = useState("");
  const [kind, setKind] = useState<Kind>();
  const { teams, phoneless, uncalled, shared } = listRows(view);
  const all = [...teams, ...shared, ...phoneless, ...uncalled];
  const having = (wanted: Kind) => all.filter((row) => row.kinds.includes(wanted));
  const kinds = (Object.keys(kindNames) as Kind[]).filter((k) => k === kind || having(k).length);
  const matches = makeMatcher(query);
  const found = (kind ? having(kind) : all).filter((row) =>
    matches(row.name, row.checklist, row.note, ...row.remarks.map(({ text }) => text)),
  );
  const isVacant = (row: Row) => row.kinds.join() === "vacant";
  const phonesKnown = view.time > 0;
  return (
    <section class="stack lists" id="all-units">
      <div class="lists-tools">
        <h2>{lists.units}</h2>
        <input
          type="search"
          class="no-print"
          aria-label={lists.search}
          placeholder={lists.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        {kinds.length > 0 && (
          <fieldset class="choices" aria-label={lists.filter}>
            {kinds.map((option) => (
              <button
                type="button"
                key={option}
                aria-pressed={option === kind}
                onClick={() => setKind(option === kind ? undefined : option)}
              >
                {kindNames[option]} {having(option).length}
              </button>
            ))}
          </fieldset>
        )}
      </div>
      {kind || query.trim() ? (
        <>
          <Rows rows={found} />
          {found.length === 0 && <p role="status">{lists.noMatch}</p>}
        </>
      ) : (
        <>
          <Rows rows={teams.filter((row) => !isSettled(row))} />
          <Folded title={lists.finished} rows={teams.filter(isSettled)} />
          <Folded title={phonesKnown ? lists.phoneless : lists.unknown} rows={phoneless} />
          <Folded title={lists.uncalled} rows={uncalled} />
          {shared.length > 0 && <h2>{lists.shared}</h2>}
          <Rows rows={shared.filter((row) => !isVacant(row))} />
          <Folded title={lists.vacancies} rows={shared.filter(isVacant)} />
        </>
      )}
    </section>
  );
}

function Folded({ title, rows }: { title(count: number): string; rows: Row[] }) {
  return rows.length === 0 ? null : (
    <details>
      <summary>{title(rows.length)}</summary>
      <Rows rows={rows} />
    </details>
  );
}

function Rows({ rows }: { rows: Row[] }) {
  return rows.length === 0 ? null : (
    <ul class="lists-rows">
      {rows.map((row) => (
        <li key={row.key}>
          <a
            class="button board-row"
            href={row.href}
            data-missing={row.missing}
            data-quiet={isSettled(row)}
          >
            <RowFace row={row} />
            {row.note && <q class="lists-note">{row.note}</q>}
          </a>
        </li>
      ))}
    </ul>
  );
}
