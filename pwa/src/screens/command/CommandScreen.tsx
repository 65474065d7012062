/** `#/command`, `#/command/new`, `#/command/held` and `#/command/PAGE/INCIDENT`. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import type { ScreenProps } from "../screen.ts";
import { Activate } from "./Activate.tsx";
import { CallUnits, ChangeLevel, Merge, MoveArea } from "./changes.tsx";
import { EditDetails } from "./EditDetails.tsx";
import { Held } from "./Held.tsx";
import { Overview } from "./Overview.tsx";
import { IncidentLinks, listRecent, nameIncident } from "./parts.tsx";
import { StandDown } from "./StandDown.tsx";
import { command } from "./texts.ts";

const PAGES = {
  level: ChangeLevel,
  details: EditDetails,
  call: CallUnits,
  move: MoveArea,
  merge: Merge,
  close: StandDown,
};

export default function CommandScreen({ session, args: [page = "", id] }: ScreenProps) {
  const { log, situation } = session;
  if (page === "held") return <Held session={session} />;
  if (page === "new") return <Activate session={session} />;
  const span = log.timeline.find(id ?? situation?.incident?.id);
  // Not the situation's details, which may hold a level picked by hand.
  const incident = span && log.readIncident(span);
  // Another commander may stand down while one of these pages is open.
  const offered = incident?.closed === undefined || page === "details" || page === "merge";
  if (incident && offered && Object.hasOwn(PAGES, page)) {
    const name = page as keyof typeof PAGES;
    const Page = PAGES[name];
    return (
      <>
        <h1>{command[name]}</h1>
        <p>{nameIncident(session, incident)}</p>
        <Page key={incident.id} session={session} incident={incident} />
        <a class="button" href={href("command", "incident", incident.id)}>
          {common.back}
        </a>
      </>
    );
  }
  // Whoever comes here after a stand-down, without naming that incident, has a new one.
  const shown = page || incident?.closed === undefined ? incident : undefined;
  return (
    <>
      {shown ? <Overview session={session} incident={shown} /> : <Activate session={session} />}
      <Others session={session} shown={shown?.id} />
    </>
  );
}

function Others({ session, shown }: { session: Session; shown?: string }) {
  const others = listRecent(session).filter((span) => span.id !== shown);
  return (
    <>
      <a class="button" href={href("command", "held")}>
        {command.held} ({session.log.listHeld().length})
      </a>
      {others.length > 0 && <h2>{command.others}</h2>}
      <IncidentLinks session={session} spans={others.slice(0, 5)} />
    </>
  );
}
