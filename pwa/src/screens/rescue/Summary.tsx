/** Whose events a rescue file holds, and what became of them. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { describeEvent } from "../../i18n/events.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import type { Author, LogEvent } from "../../state/events.ts";
import { more } from "../more/texts.ts";
import { rescue, standings } from "./texts.ts";

const SHOWN = 100;

interface Outcome {
  stored: number;
  held: number;
  duplicate: number;
  rejected: { id: string | null; reason: string; event?: Pick<LogEvent, "type" | "data"> }[];
}

/** A preview has no outcome. */
export type Found = (Outcome | { rejected?: undefined }) & {
  saved: string;
  authors: {
    author: Author;
    standing: "verified" | keyof typeof standings;
    events: number;
    new: number;
  }[];
};

export function Summary({ session, found }: { session: Session; found: Found }) {
  const { plan } = session;
  return (
    <>
      <p>{rescue.savedAt(formatTime(plan, found.saved))}</p>
      <ul class="stack">
        {found.authors.map(({ author, standing, events, new: fresh }, index) => (
          <li class={standing === "verified" ? "notice" : "notice warning"} key={index}>
            <p>
              <b>{author.name}</b> · {nameTeam(plan, author)}
            </p>
            {!found.rejected && <p>{rescue.fresh(events, fresh)}</p>}
            {standing !== "verified" && (
              <p>
                {standings[standing]} {!found.rejected && rescue.limited}
              </p>
            )}
          </li>
        ))}
      </ul>
      {found.rejected && <Result session={session} outcome={found} />}
    </>
  );
}

function Result({ session: { plan }, outcome }: { session: Session; outcome: Outcome }) {
  const { stored, held, duplicate, rejected } = outcome;
  return (
    <>
      <p role="status">
        <b>{rescue.result(stored + held, duplicate, rejected.length)}</b>
      </p>
      {held > 0 && (
        <a class="button primary" href={href("command", "held")}>
          {rescue.held(held)}
        </a>
      )}
      {rejected.length > 0 && (
        <ul class="stack">
          {rejected.slice(0, SHOWN).map(({ reason, event }, index) => (
            <li class="notice warning" key={index}>
              {event && <p>{describeEvent(plan, event)}</p>}
              <p lang="en">{reason}</p>
            </li>
          ))}
          {rejected.length > SHOWN && <li>{more.andMore(rejected.length - SHOWN)}</li>}
        </ul>
      )}
    </>
  );
}
