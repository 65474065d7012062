/** An admin's choice of unit, with those that wait for approval first. */

import { useState } from "preact/hooks";
import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { Text } from "../../state/plan.ts";
import { makeMatcher } from "../../state/search.ts";
import { compareNames } from "../../state/sorting.ts";
import { findCurrentPlan, type Signed } from "./api.ts";
import { Wording } from "./Changes.tsx";
import { editor } from "./texts.ts";

interface Summary {
  unit: string;
  waiting: Signed | null;
  unpublished: boolean;
  strays: number;
  orphaned: Text[];
}

export function UnitsPage({ session }: { session: Session }) {
  const plan = findCurrentPlan(session);
  const { value, time, error } = useRemote<{ units: Summary[] }>(
    session,
    `/plans/${plan.id}/edits`,
  );
  const rows = value?.units ?? [];
  const [search, setSearch] = useState("");
  const matches = makeMatcher(search);
  const units = plan.checklists
    .filter(({ kind, name }) => kind === "unit" && matches(say(name)))
    .sort((a, b) => compareNames(say(a.name), say(b.name)));
  return (
    <>
      <h1>{screenNames.editor}</h1>
      <p class="muted">
        {!!error && describeError(error)} {time && editor.fetched(formatTime(plan, time))}
      </p>
      {rows.map(({ unit, waiting, orphaned }) =>
        orphaned.length > 0 ? (
          <div class="notice warning" key={unit}>
            <b>{editor.unitGone(unit)}</b>
            {orphaned.map((text, index) => (
              <Wording key={index} plan={plan} value={text} />
            ))}
          </div>
        ) : (
          waiting && (
            <div class="notice" key={unit}>
              <p>{`${editor.waiting} ${waiting.by}, ${formatTime(plan, waiting.at)}`}</p>
              <a class="button primary" href={href("editor", unit, "publish")}>
                {nameOf(plan.checklists, unit)}
              </a>
            </div>
          )
        ),
      )}
      <label>
        {editor.search}
        <input type="search" value={search} onInput={(e) => setSearch(e.currentTarget.value)} />
      </label>
      <div class="editor-units">
        {units.map(({ id, name }) => {
          const row = rows.find(({ unit }) => unit === id);
          const remark = row?.strays ? editor.hasStrays : row?.unpublished && editor.hasDraft;
          return (
            <a class="button" key={id} href={href("editor", id)}>
              {say(name)}
              {remark && ` (${remark})`}
            </a>
          );
        })}
      </div>
    </>
  );
}
