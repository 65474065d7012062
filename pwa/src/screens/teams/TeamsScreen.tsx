/** `#/teams[/INCIDENT[?at=ISO][/LIST[/TEAM]]]`. With no incident named, the current one. */

import "./TeamsScreen.css";
import { may, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { byId } from "../../state/plan.ts";
import { Lists } from "../board/lists/Lists.tsx";
import { linkTeams } from "../board/lists/listing.ts";
import { board } from "../board/texts.ts";
import { useBoard } from "../board/useBoard.ts";
import type { ScreenProps } from "../screen.ts";
import { Context } from "./Context.tsx";
import { Ready } from "./Ready.tsx";
import { teams } from "./texts.ts";
import { Unit } from "./Unit.tsx";

export default function TeamsScreen({ session, args: [first = "", list, team] }: ScreenProps) {
  const [named, at] = first.split("?at=");
  const incident = named || session.situation?.incident?.id;
  if (!incident) return <Ready session={session} />;
  return <Shown key={`${incident} ${at}`} {...{ session, incident, at, list, team }} />;
}

interface Props {
  session: Session;
  incident: string;
  at?: string;
  list?: string;
  team?: string;
}

function Shown({ session, incident, at, list, team }: Props) {
  const { view, error, substitute } = useBoard(session, incident, at);
  if (!view) {
    return (
      <>
        <h1>{screenNames.teams}</h1>
        <p class="notice" role="status">
          {error ? describeError(error) : teams.loading}
        </p>
      </>
    );
  }
  // Command answers for every unit, so its own is only one of them.
  const id = list || (may(session, "command") ? undefined : session.device.unit);
  const checklist = byId(view.plan.checklists, id);
  const toAll = list ? (
    <a class="button" href={linkTeams(view)}>
      {may(session, "command") ? teams.allUnits : screenNames.teams}
    </a>
  ) : (
    <button type="button" onClick={() => document.getElementById("all-units")?.scrollIntoView()}>
      {teams.allUnits}
    </button>
  );
  return (
    <>
      <Context view={view} error={error} />
      {substitute && <p class="notice warning">{board.otherRevision}</p>}
      {checklist ? (
        <Unit key={id} view={view} checklist={checklist} team={team}>
          {toAll}
        </Unit>
      ) : (
        <h1 class={list ? "notice" : "visually-hidden"}>
          {list ? teams.unknownList : screenNames.teams}
        </h1>
      )}
      {!(list && checklist) && <Lists {...view} />}
    </>
  );
}
