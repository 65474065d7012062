import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { Invite } from "./api.ts";
import { setup } from "./posters/texts.ts";
import { people } from "./texts.ts";

/** From a bare server to ready phones. */
export function SetupPath({ session, invites }: { session: Session; invites: Invite[] }) {
  const isAdmin = may(session, "admin");
  const made = invites.filter((invite) => invite.may_open).length;
  return (
    <ol class="people-grid people-path">
      <li class="card">
        <h2>1. {setup.print}</h2>
        <a class="button primary" href={href("people", "setup")}>
          {isAdmin ? setup.forUnits : setup.forTeams}
        </a>
        {made > 0 && (
          <a class="button" href={href("people", "posters")}>
            {setup.openMade(made)}
          </a>
        )}
      </li>
      <li class="card">
        <h2>2. {isAdmin ? setup.inviteCommand : setup.inviteOthers}</h2>
        <a class="button" href={href("people", "invite")}>
          {people.invite}
        </a>
      </li>
      <li class="card">
        <h2>3. {setup.check}</h2>
        <a class="button" href={href("readiness")}>
          {screenNames.readiness}
        </a>
      </li>
    </ol>
  );
}
