import { readNow } from "../../app/session.ts";
import { reached } from "../../app/syncing.ts";
import { formatDate, formatTime, nameOf } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import { Age } from "../board/Age.tsx";
import { Banner } from "../board/Banner.tsx";
import { findLog } from "../board/lists/fold.ts";
import { ExerciseMark, listFacts } from "../board/Title.tsx";
import type { View } from "../board/useBoard.ts";
import { describeCarried } from "../handover/notes.ts";
import { teams } from "./texts.ts";

/** Which incident this is, and how old the knowledge of it. Paper needs both said every time. */
export function Context({ view, error }: { view: View; error: unknown }) {
  const { session, plan, board, time } = view;
  const { account, situation } = session;
  const { incident, at } = board;
  const log = findLog(view);
  const offline = reached.value[account.plan] === false;
  const known = at ?? (!log ? time : offline ? account.lastSync : readNow(account));
  const oldContact =
    incident.open && (offline || !!error || (time && readNow(account) - time > MINUTE));
  const current = !at && incident.id === situation?.incident?.id && !situation.picked;
  const carried = log && describeCarried(session, "ticks", incident.id);
  const clock = formatTime(plan, known).split(" ").at(-1);
  return (
    <>
      {!current && <Banner {...view} />}
      {!current && !at && <p class="no-print">{listFacts(plan, incident)}</p>}
      <p class="teams-printed">
        <ExerciseMark incident={incident} /> <b>{nameOf(plan.levels, incident.level)}</b>
        {!at && ` · ${listFacts(plan, incident)}`} ·{" "}
        {teams.printed(`${formatDate(plan, known)} ${clock}`)}
      </p>
      {!log && !at && <Age session={session} time={time} error={error} quiet />}
      {carried && <p class="notice warning">{carried}.</p>}
      {log && !!(offline || oldContact) && (
        <p class="notice warning" role="status">
          {offline && teams.fromLog(formatTime(plan, account.lastSync))}{" "}
          {!!oldContact && (time ? teams.contactAt(formatTime(plan, time)) : teams.contactUnknown)}
        </p>
      )}
    </>
  );
}
