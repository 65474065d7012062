/** The whole board on one screen, for a wall. What does not fit turns by itself, page by page. */

import "./Wall.css";
import { useState } from "preact/hooks";
import { href } from "../../../app/router.ts";
import { readNow, type Session } from "../../../app/session.ts";
import { reached } from "../../../app/syncing.ts";
import { common, describeError } from "../../../i18n/common.ts";
import { formatTime, nameOf } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import { BoardAge, useTick } from "../Age.tsx";
import { AttentionHeadlines } from "../attention/Attention.tsx";
import { OpenNow } from "../Banner.tsx";
import { Figures } from "../Figures.tsx";
import { Flow } from "../Flow.tsx";
import { listRows, type Row, RowFace, Totals } from "../lists/rows.tsx";
import { Places } from "../Places.tsx";
import { describeAircraft, ExerciseMark, measureElapsed } from "../Title.tsx";
import { board as texts } from "../texts.ts";
import { useBoard, type View } from "../useBoard.ts";
import { useWakeLock } from "./useWakeLock.ts";

const TEAMS_ON_PAGE = 33;
const SHARED_ON_PAGE = 20;
const TURN_EVERY = 10_000;

interface Props {
  session: Session;
  incident?: string;
  /** The incident in the address. Without one, the wall follows the current incident. */
  named?: string;
}

export function Wall({ session, incident, named }: Props) {
  const { view, error } = useBoard(session, incident);
  const awake = useWakeLock();
  const [flow, setFlow] = useState(false);
  const { plan, account } = session;
  const shown = view?.board.incident;
  const waiting = !incident ? texts.none : error ? describeError(error) : texts.loading;
  return (
    <div class="wall">
      <div class="wall-top board-own">
        <h1>
          {shown && !shown.open && `${texts.ended} · `}
          {view ? nameOf(view.plan.levels, shown?.level) : say(plan.name)}
        </h1>
        {shown && <ExerciseMark incident={shown} />}
        <p>
          {shown &&
            [measureElapsed(shown, readNow(account)), describeAircraft(shown)]
              .filter(Boolean)
              .join(" · ")}
        </p>
        {incident !== session.situation?.incident?.id && named && <OpenNow session={session} />}
        {!awake && <span class="muted">{texts.maySleep}</span>}
        <b>{formatTime(plan, readNow(account))}</b>
        {view && (
          <button type="button" onClick={() => setFlow(!flow)}>
            {flow ? texts.units : texts.flow}
          </button>
        )}
        <a class="button" href={named ? href("board", named) : href("board")}>
          {common.close}
        </a>
      </div>
      {view ? (
        <>
          <div class="stack">
            <BoardAge view={view} error={error} />
            <Figures view={view} />
            <Places view={view} />
            <AttentionHeadlines view={view} />
          </div>
          {flow ? <Flow {...view} /> : <WallLists {...view} />}
        </>
      ) : (
        <p class="notice" role="status">
          {waiting} {reachedNote(session)}
        </p>
      )}
    </div>
  );
}

/** The app's sync line is hidden here, and a wall that has lost the server must say so. */
function reachedNote({ account }: Session) {
  return reached.value[account.plan] === false && <b>{common.noSignal}</b>;
}

function WallLists(view: View) {
  const turn = useTick(TURN_EVERY);
  const { teams, phoneless, shared } = listRows(view);
  const part = (title: string, rows: Row[], size: number, word: (count: number) => string) => {
    const pages = Math.max(1, Math.ceil(rows.length / size));
    const start = (turn % pages) * size;
    return (
      <>
        <h2>
          {title} <Totals rows={rows} word={word} />{" "}
          {pages > 1 && <span class="muted">{texts.page((turn % pages) + 1, pages)}</span>}
        </h2>
        <ul>
          {rows.slice(start, start + size).map((row) => (
            <li class="board-row" data-missing={row.missing} key={row.key}>
              <RowFace row={row} />
            </li>
          ))}
        </ul>
      </>
    );
  };
  return (
    <div class="wall-lists">
      {part(texts.units, [...teams, ...phoneless], TEAMS_ON_PAGE, texts.silentCount)}
      {part(`${texts.roles} · ${texts.areas}`, shared, SHARED_ON_PAGE, texts.vacantCount)}
    </div>
  );
}
