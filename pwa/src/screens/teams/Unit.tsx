/** One unit's teams against its duties, or one role's or area's list. */

import type { ComponentChildren } from "preact";
import { href } from "../../app/router.ts";
import { listWords } from "../../i18n/checklist.ts";
import { common, describeError } from "../../i18n/common.ts";
import { nameTeam } from "../../i18n/format.ts";
import { listAnswers } from "../../state/answer.ts";
import { readCalled } from "../../state/callout.ts";
import type { Checklist } from "../../state/plan.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import { linkTeams, type Row, readRows } from "../board/lists/listing.ts";
import type { View } from "../board/useBoard.ts";
import { useWide } from "../board/useBoard.ts";
import { callout } from "../callout/texts.ts";
import { ByDuty } from "./ByDuty.tsx";
import { type Column, listLines } from "./duties.ts";
import { Grid } from "./Grid.tsx";
import { Phones } from "./Phones.tsx";
import { teams } from "./texts.ts";
import { useCopies, usePrinting } from "./useTeams.ts";

/** More than these do not fit side by side, on a desktop or on A4. */
const MOST_COLUMNS = 7;

interface Props {
  view: View;
  checklist: Checklist;
  team?: string;
  /** The way to the other units. */
  children: ComponentChildren;
}

export function Unit({ view, checklist, team, children }: Props) {
  const { findCopy, phones, time, error } = useCopies(view, checklist);
  const [wide, printing] = [useWide(), usePrinting()];
  const { standing, ...rows } = readRows(view);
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
  const phonesKnown = view.time > 0;
  const leftNames = left.map((row) => row.team ?? teams.noTeam).join(", ");
  return (
    <section class="stack teams-unit">
      <div class="teams-title">
        <h1>{nameTeam(view.plan, { unit: checklist.id, team: chosen?.team })}</h1>
        <div class="row no-print">
          {chosen && all.length > 1 && (
            <a class="button" href={linkTeams(view, checklist.id)}>
              {teams.wholeUnit}
            </a>
          )}
          {children}
          <button type="button" onClick={() => print()}>
            {common.print}
          </button>
        </div>
      </div>
      {all.some((row) => owesAnswer(view, row)) && (
        <a class="button primary no-print" href={href("list")}>
          {callout.ask}
        </a>
      )}
      {team && !chosen && <p class="notice">{teams.unknownTeam(team)}</p>}
      {columns.length < shown.length ? (
        <p role="status">{error ? describeError(error) : teams.loading}</p>
      ) : (
        <>
          {columns.length > 0 && <Layout view={view} columns={columns} lines={lines} />}
          {lines.every((line) => line.earlier) && <p>{listWords.noTasks}</p>}
        </>
      )}
      {left.length > 0 && <p>{(phonesKnown ? teams.noPhone : teams.noEntry)(leftNames)}</p>}
      <Phones
        plan={view.plan}
        phones={phones.filter((phone) => !chosen || phone.team === chosen.team)}
        asOf={error ? time : undefined}
      />
      <Doubts doubts={checklist.doubts} />
    </section>
  );
}

/** The call-out is answered on the checklist, which a chief's app does not open on. */
function owesAnswer({ session: { device, situation }, plan, board }: View, row: Row): boolean {
  const { id, open } = board.incident;
  if (!open || board.at || situation?.incident?.id !== id) return false;
  if (row.checklist !== device.unit || row.team !== device.team) return false;
  const { stage, events } = situation;
  return readCalled(plan, stage, events).has(device.unit) && !listAnswers(events, device).length;
}
