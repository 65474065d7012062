/** The latest of the log, and its composer, for command's desk. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { Compose } from "./Compose.tsx";
import { Lines, useLines } from "./Lines.tsx";
import { journal } from "./logTexts.ts";

export function LogPanel({ session, most = 4 }: { session: Session; most?: number }) {
  const lines = useLines(session);
  if (!session.situation) return null;
  return (
    <section class="card log-panel">
      <h2>{journal.title}</h2>
      <Compose session={session} />
      <Lines session={session} lines={lines.slice(0, most)} />
      {lines.length > most && (
        <a class="button" href={href("log")}>
          {journal.all(lines.length)}
        </a>
      )}
    </section>
  );
}
