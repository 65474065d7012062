import { href } from "../../../app/router.ts";
import { may, type Session } from "../../../app/session.ts";
import { common } from "../../../i18n/common.ts";
import { screenNames } from "../../../i18n/screens.ts";
import { board as texts } from "../texts.ts";

/** The desk between call-outs. */
export function Idle({ session }: { session: Session }) {
  const { incidents } = session.log.timeline;
  const last = incidents.toSorted((a, b) => (a.closed ?? 0) - (b.closed ?? 0)).at(-1);
  return (
    <div class="stack desk-idle">
      <h1>{texts.none}</h1>
      {session.situation && <p class="notice warning">{texts.onlyPicked}</p>}
      {may(session, "command") && (
        <a class="button primary" href={href("command")}>
          {common.activate}
        </a>
      )}
      {may(session, "admin") && (
        <a class="button" href={href("people")}>
          {texts.setUp}
        </a>
      )}
      <div class="row">
        {last && (
          <a class="button" href={href("board", last.id, "report")}>
            {texts.lastReport}
          </a>
        )}
        <a class="button" href={href("incidents")}>
          {screenNames.incidents}
        </a>
        <a class="button" href={href("board", "wall")}>
          {texts.wall}
        </a>
      </div>
    </div>
  );
}
