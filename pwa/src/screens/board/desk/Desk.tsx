/** Command's desk: who is unaccounted for, and what needs attention. */

import "./Desk.css";
import { useState } from "preact/hooks";
import { href } from "../../../app/router.ts";
import { may } from "../../../app/session.ts";
import { screenNames } from "../../../i18n/screens.ts";
import { Finder, useQuery } from "../../casualties/finder/Finder.tsx";
import { CommandBar } from "../../command/CommandBar.tsx";
import { FieldPanel } from "../../field/desk.tsx";
import { Ways } from "../../handover/Ways.tsx";
import { HospitalsLine } from "../../hospitals/Hospitals.tsx";
import { LogPanel } from "../../scene/LogPanel.tsx";
import { Attention } from "../attention/Attention.tsx";
import { Figures } from "../Figures.tsx";
import { Links } from "../Links.tsx";
import { Places } from "../Places.tsx";
import { describeSilences } from "../silence.ts";
import { board as texts } from "../texts.ts";
import { useWide, type View } from "../useBoard.ts";
import { Ended, Outline, TeamsFigure } from "./parts.tsx";

const CONCERNS_ON_PHONE = 3;

interface Props {
  view: View;
  /** The server's board is not arriving. */
  doubtful: boolean;
  /** The desk shows whichever incident is current. */
  following: boolean;
}

export function Desk({ view, doubtful, following }: Props) {
  const { session, plan, board } = view;
  const { id, open } = board.incident;
  const wide = useWide();
  const [, ask] = useQuery(id);
  const [brief, setBrief] = useState(true);
  const span = session.log.timeline.find(id);
  const current = id === session.situation?.incident?.id;
  const finder = (
    <Finder session={session} plan={plan} incident={id} caveat={describeSilences(view)} />
  );
  const figures = (
    <>
      <Figures view={view} onOpen={ask} />
      {view.own === "alone" && <Ways />}
    </>
  );
  const links = <Links view={view} following={following} />;
  const hospitals = (
    <HospitalsLine {...{ session, plan }} incident={id} editable={open} brief={brief && !wide} />
  );
  const teams = <TeamsFigure view={view} />;
  return (
    <div class="desk">
      <div class="desk-top">
        <Outline view={view} />
        {!open && <Ended view={view} />}
        {span && may(session, "command") && (
          <CommandBar session={session} incident={session.log.readIncident(span)} />
        )}
      </div>
      {wide ? (
        <div class="desk-columns">
          <div class="desk-column">
            {figures}
            <Places view={view} onOpen={ask} />
            {links}
          </div>
          <div class="desk-column">
            <Attention view={view} doubtful={doubtful} />
            {teams}
            <FieldPanel view={view} />
            {hospitals}
          </div>
          <div class="desk-column">
            {finder}
            {current && <LogPanel session={session} />}
          </div>
        </div>
      ) : (
        <>
          {figures}
          {finder}
          <Attention view={view} doubtful={doubtful} most={CONCERNS_ON_PHONE} />
          <Places view={view} onOpen={ask} brief={brief} />
          <button type="button" aria-expanded={!brief} onClick={() => setBrief(!brief)}>
            {brief ? texts.showPlaces : texts.hidePlaces}
          </button>
          {hospitals}
          <div class="row desk-pair">
            {teams}
            {current && (
              <a class="button no-print" href={href("log")}>
                {screenNames.log}
              </a>
            )}
          </div>
          <FieldPanel view={view} />
          {links}
        </>
      )}
    </div>
  );
}
