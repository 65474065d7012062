/** `#/teams[/INCIDENT[?at=ISO][/LIST[/TEAM]]]`. With no incident named, the current one. */

import "./TeamsScreen.css";
import { may, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { byId } from "../../state/plan.ts";
import { Lists } from "../board/lists/Lists.tsx";
import { linkTeams } from "../board/lists/listing.ts";
import { board } from "../board/texts.ts";
import type { ScreenProps } from "../screen.ts";
import { Context } from "./Context.tsx";
import { Ready } from "./Ready.tsx";
import { teams } from "./texts.ts";
import { Unit } from "./Unit.tsx";
import { useSource } from "./useTeams.ts";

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
  const { source, error, substitute } = useSource(session, incident, at);
  if (!source) {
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
  const checklist = byId(source.plan.checklists, id);
  const toAll = list ? (
    <a class="button" href={linkTeams(source)}>
      {may(session, "command") ? teams.allUnits : screenNames.teams}
    </a>
  ) : (
    <button type="button" onClick={() => document.getElementById("all-units")?.scrollIntoView()}>
      {teams.allUnits}
    </button>
  );
  return (
    <>
      <Context source={source} error={error} />
      {substitute && <p class="notice warning">{board.otherRevision}</p>}
      {checklist ? (
        <Unit key={id} source={source} checklist={checklist} team={team}>
          {toAll}
        </Unit>
      ) : (
        <h1 class={list ? "notice" : "visually-hidden"}>
          {list ? teams.unknownList : screenNames.teams}
        </h1>
      )}
      {!(list && checklist) && <Lists {...source} />}
    </>
  );
}
