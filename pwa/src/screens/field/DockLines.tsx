/** What the list's dock shows of the team's requests, and of its word that command lacks. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { ofType } from "../../state/events.ts";
import { RequestLine } from "./requests/RequestLine.tsx";
import { findScene, isOurs } from "./shared.ts";
import { field } from "./texts.ts";

const PAGES = [
  ["rollcall", "rollcall.answer"],
  ["report", "status.report"],
] as const;

export default function DockLines({ session }: { session: Session }) {
  const scene = findScene(session);
  const unsent = PAGES.filter(
    ([, type]) => ofType(scene.events, type).findLast((e) => isOurs(scene, e))?.status === "unsent",
  ).map(([page]) => page);
  return (
    <>
      {unsent[0] && (
        <a class="notice warning field-line" href={href("field", unsent[0])}>
          <span>
            {`${unsent.map((page) => field[page]).join(", ")}: `}
            <b>{field.radio}</b>
          </span>
        </a>
      )}
      <RequestLine scene={scene} />
    </>
  );
}
