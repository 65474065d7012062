/** One unit's teams against its duties, or one role's or area's list. */

import type { ComponentChildren } from "preact";
import { listWords } from "../../i18n/checklist.ts";
import { common, describeError } from "../../i18n/common.ts";
import { nameTeam } from "../../i18n/format.ts";
import type { Checklist } from "../../state/plan.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import type { Source } from "../board/lists/fold.ts";
import { linkTeams, readRows } from "../board/lists/listing.ts";
import { useWide } from "../board/useBoard.ts";
import { ByDuty } from "./ByDuty.tsx";
import { type Column, listLines } from "./duties.ts";
import { Grid } from "./Grid.tsx";
import { Phones } from "./Phones.tsx";
import { teams } from "./texts.ts";
import { useCopies, usePrinting } from "./useTeams.ts";

/** More than these do not fit side by side, on a desktop or on A4. */
const MOST_COLUMNS = 7;

interface Props {
  source: Source;
  checklist: Checklist;
  team?: string;
  /** The way to the other units. */
  children: ComponentChildren;
}

export function Unit({ source, checklist, team, children }: Props) {
  const { findCopy, phones, time, error } = useCopies(source, checklist);
  const [wide, printing] = [useWide(), usePrinting()];
  const { standing, ...rows } = readRows(source);
  const all = [...rows.teams, ...rows.shared].filter((row) => row.checklist === checklist.id);
  const chosen = all.find((row) => row.team === team);
  // A team without a phone could not have ticked, so its duties are not shown as undone.
  const working = all.filter((row) => !row.phoneless);
  const shown = chosen ? [chosen] : working.length > 0 ? working : all;
  const left = chosen ? [] : all.filter((row) => !shown.includes(row));
  const columns = shown.flatMap((row): Column[] => {
    const copy = findCopy(row.team);
    const label = row.team ?? (all.length > 1 ? teams.noTeam : "");
    const overdue = standing.overdue.filter(
      (d) => d.checklist === row.checklist && d.team === row.team,
    );
    return copy ? [{ row, copy, label, overdue }] : [];
  });
  const lines = listLines(columns);
  const Layout = (wide || printing) && columns.length <= MOST_COLUMNS ? Grid : ByDuty;
  const phonesKnown = standing.units.some((row) => row.phones !== undefined);
  const leftNames = left.map((row) => row.team ?? teams.noTeam).join(", ");
  return (
    <section class="stack teams-unit">
      <div class="teams-title">
        <h1>{nameTeam(source.plan, { unit: checklist.id, team: chosen?.team })}</h1>
        <div class="row no-print">
          {chosen && all.length > 1 && (
            <a class="button" href={linkTeams(source, checklist.id)}>
              {teams.wholeUnit}
            </a>
          )}
          {children}
          <button type="button" onClick={() => print()}>
            {common.print}
          </button>
        </div>
      </div>
      {team && !chosen && <p class="notice">{teams.unknownTeam(team)}</p>}
      {columns.length < shown.length ? (
        <p role="status">{error ? describeError(error) : teams.loading}</p>
      ) : (
        <>
          {columns.length > 0 && <Layout source={source} columns={columns} lines={lines} />}
          {lines.every((line) => line.earlier) && <p>{listWords.noTasks}</p>}
        </>
      )}
      {left.length > 0 && <p>{(phonesKnown ? teams.noPhone : teams.noEntry)(leftNames)}</p>}
      <Phones
        plan={source.plan}
        phones={phones.filter((phone) => !chosen || phone.team === chosen.team)}
        asOf={error ? time : undefined}
      />
      <Doubts doubts={checklist.doubts} />
    </section>
  );
}
