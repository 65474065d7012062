/** `#/board[/INCIDENT[?at=ISO]][/wall|/report]`. With no incident named, the current one. */

import "./BoardScreen.css";
import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { Refusal } from "../../sync/http.ts";
import type { ScreenProps } from "../screen.ts";
import { Age } from "./Age.tsx";
import { Banner } from "./Banner.tsx";
import { Figures, Places, Warnings } from "./Figures.tsx";
import { Flow } from "./Flow.tsx";
import { Links, replayHref } from "./Links.tsx";
import { Lists } from "./lists/Lists.tsx";
import { Replay } from "./Replay.tsx";
import { Report } from "./Report.tsx";
import { board as texts } from "./texts.ts";
import { useBoard, useWide } from "./useBoard.ts";
import { Wall } from "./wall/Wall.tsx";

export default function BoardScreen({ session, args }: ScreenProps) {
  const [first = "", page] = args[0] === "wall" ? ["", "wall"] : args;
  const [named, at] = first.split("?at=");
  const incident = named || session.situation?.incident?.id;
  if (page === "wall") return <Wall session={session} incident={incident} named={named} />;
  if (!incident) return <Missing session={session} text={texts.none} />;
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
  const { view, error, substitute } = useBoard(session, incident, at);
  const wide = useWide();
  if (!view) {
    const unknown = error instanceof Refusal && error.code === "not_found";
    const text = unknown ? texts.unknownIncident : error ? describeError(error) : texts.loading;
    return <Missing session={session} text={text} />;
  }
  const move = (to: string) => {
    setAt(to);
    // Not through the router, which would scroll to the top and fill the history with moments.
    history.replaceState(null, "", replayHref(incident, to));
  };
  return (
    <>
      <Banner {...view} />
      {substitute && <p class="notice warning">{texts.otherRevision}</p>}
      {!at && <Age session={session} time={view.time} error={error} />}
      {at && !!error && <p class="notice alarm">{describeError(error)}</p>}
      <div class="board" data-replay={!!at}>
        <div class="stack">
          <Figures {...view} />
          {at && <Replay view={view} onMove={move} />}
          <Warnings {...view} />
          <Places {...view} />
          {!at && <Links view={view} following={following} />}
          {wide && <Flow {...view} />}
        </div>
        <Lists {...view} />
      </div>
    </>
  );
}

function Missing({ session, text }: { session: Session; text: string }) {
  return (
    <>
      <h1>{screenNames.board}</h1>
      <p class="notice" role="status">
        {text}
      </p>
      <div class="row">
        {may(session, "command") && (
          <a class="button primary" href={href("command")}>
            {screenNames.command}
          </a>
        )}
        <a class="button" href={href("incidents")}>
          {screenNames.incidents}
        </a>
        <a class="button" href={href("board", "wall")}>
          {texts.wall}
        </a>
      </div>
    </>
  );
}
