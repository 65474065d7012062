import { href } from "../../../app/router.ts";
import { may, readNow } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { formatTime } from "../../../i18n/format.ts";
import { listOpen } from "../../../state/situation.ts";
import { detailNames } from "../../command/detailTexts.ts";
import { listRows } from "../lists/rows.tsx";
import { describeAircraft, measureElapsed } from "../Title.tsx";
import { board as texts } from "../texts.ts";
import type { View } from "../useBoard.ts";

export function Outline({ view: { session, plan, board } }: { view: View }) {
  const { incident } = board;
  const { opened, closed, dangerous_goods: goods } = incident;
  return (
    <div class="desk-outline">
      <p>
        <b>{measureElapsed(incident, readNow(session.account))}</b>
        {` · ${texts.opened(formatTime(plan, opened))}`}
        {closed && ` · ${texts.closed(formatTime(plan, closed))}`}
      </p>
      <p>{describeAircraft(incident)}</p>
      {goods && <p class="board-doubt">{`⚠ ${detailNames.dangerous_goods}: ${goods}`}</p>}
    </div>
  );
}

export function Ended({ view: { session, board } }: { view: View }) {
  return (
    <div class="row no-print">
      <a class="button primary" href={href("board", board.incident.id, "report")}>
        {texts.openReport}
      </a>
      {may(session, "command") && listOpen(session.log).length === 0 && (
        <a class="button" href={href("command", "new")}>
          {common.activate}
        </a>
      )}
    </div>
  );
}

export function TeamsFigure({ view }: { view: View }) {
  const { teams } = listRows(view);
  const finished = teams.filter(({ done, skipped, total }) => total && done + skipped >= total);
  return (
    <a class="button" href={href("teams", view.board.incident.id)}>
      {texts.teamsDone(finished.length, teams.filter(({ total }) => total).length)}
    </a>
  );
}
