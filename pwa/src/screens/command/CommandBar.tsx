/** Command's own actions, for the top of the desk. */

import { href } from "../../app/router.ts";
import { readNow } from "../../app/session.ts";
import { MINUTE } from "../../state/events.ts";
import { listStatements } from "../../state/incident.ts";
import { CalloutLine } from "./Callout.tsx";
import { detailWords } from "./detailTexts.ts";
import { PageLink, type PageProps, PickedLevel } from "./parts.tsx";
import { command } from "./texts.ts";

/** How long the line for 112 keeps its place on the desk. */
const FRESH = 5 * MINUTE;

export function CommandBar({ session, incident }: PageProps) {
  const { plan, account } = session;
  const { id, details, events, exercise } = incident;
  const open = incident.closed === undefined;
  const unsent = events.filter((e) => e.status === "unsent" && e.type.startsWith("incident."));
  const stated = listStatements(events).findLast(({ data }) => data.level || data.scope);
  const fresh = !!stated && (stated.status === "unsent" || readNow(account) < stated.time + FRESH);
  return (
    <div class="command-bar no-print">
      {unsent.length > 0 && (
        <p class="notice alarm" role="status">
          {unsent.some((e) => e.type === "incident.open" && e.incident === id)
            ? detailWords.unsentOpen
            : detailWords.unsentChange}
        </p>
      )}
      <PickedLevel session={session} incident={incident} />
      {open && fresh && <CalloutLine plan={plan} details={details} exercise={exercise} brief />}
      <div class="row">
        {open && <PageLink page="level" incident={incident} />}
        {open && <PageLink page="details" incident={incident} />}
        {open && <PageLink page="close" incident={incident} />}
        <a class="button" href={href("command", "incident", id)}>
          {command.more}
        </a>
      </div>
    </div>
  );
}
