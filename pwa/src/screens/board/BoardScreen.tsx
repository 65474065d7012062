/** `#/board[/INCIDENT[?at=ISO]][/wall|/report]`. With no incident named, the current one. */

import "./BoardScreen.css";
import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { Refusal } from "../../sync/http.ts";
import { Finder, useQuery } from "../casualties/finder/Finder.tsx";
import type { ScreenProps } from "../screen.ts";
import { BoardAge } from "./Age.tsx";
import { Banner } from "./Banner.tsx";
import { Desk } from "./desk/Desk.tsx";
import { Idle } from "./desk/Idle.tsx";
import { Figures } from "./Figures.tsx";
import { Flow } from "./Flow.tsx";
import { replayHref } from "./Links.tsx";
import { Lists } from "./lists/Lists.tsx";
import { Places } from "./Places.tsx";
import { Replay } from "./Replay.tsx";
import { Report } from "./Report.tsx";
import { board as texts } from "./texts.ts";
import { useBoard, useWide, type View } from "./useBoard.ts";
import { Wall } from "./wall/Wall.tsx";

export default function BoardScreen({ session, args }: ScreenProps) {
  const [first = "", page] = args[0] === "wall" ? ["", "wall"] : args;
  const [named, at] = first.split("?at=");
  const incident = named || session.situation?.incident?.id;
  if (page === "wall") return <Wall session={session} incident={incident} named={named} />;
  if (!incident) return <Idle session={session} />;
  if (page === "report") return <Report session={session} incident={incident} />;
  const props = { session, incident, start: at, following: !named };
  return <Shown key={`${incident} ${at}`} {...props} />;
}

interface Props {
  session: Session;
  incident: string;
  /** The moment at which a replay starts. */
  start?: string;
  following: boolean;
}

function Shown({ session, incident, start, following }: Props) {
  const [at, setAt] = useState(start);
  const { view, error, substitute, doubtful } = useBoard(session, incident, at);
  if (!view) return <Missing error={error} />;
  const move = (to: string) => {
    setAt(to);
    // Not through the router, which would scroll to the top and fill the history with moments.
    history.replaceState(null, "", replayHref(incident, to));
  };
  return (
    <>
      <Banner {...view} />
      {substitute && <p class="notice warning">{texts.otherRevision}</p>}
      {at && !!error && <p class="notice alarm">{describeError(error)}</p>}
      {at && <Past view={view} onMove={move} />}
      {!at && <BoardAge view={view} error={error} quiet />}
      {!at && <Desk view={view} doubtful={doubtful} following={following} />}
    </>
  );
}

function Past({ view, onMove }: { view: View; onMove(at: string): void }) {
  const { session, plan, board } = view;
  const [, ask] = useQuery(board.incident.id);
  const flags = board.casualties.flags.length;
  const wide = useWide();
  return (
    <div class="board">
      <div class="stack">
        <Figures view={view} onOpen={ask} />
        <Replay view={view} onMove={onMove} />
        {flags > 0 && <p class="notice warning">{texts.flags(flags)}</p>}
        <Places view={view} onOpen={ask} />
        {wide && <Flow {...view} />}
      </div>
      <div class="stack">
        <Finder session={session} plan={plan} incident={board.incident.id} at={board.at} />
        <Lists {...view} />
      </div>
    </div>
  );
}

function Missing({ error }: { error: unknown }) {
  const unknown = error instanceof Refusal && error.code === "not_found";
  return (
    <>
      <h1>{screenNames.board}</h1>
      <p class="notice" role="status">
        {unknown ? texts.unknownIncident : error ? describeError(error) : texts.loading}
      </p>
      <a class="button" href={href("incidents")}>
        {screenNames.incidents}
      </a>
    </>
  );
}
