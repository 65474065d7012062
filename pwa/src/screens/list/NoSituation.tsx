import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { nameTeam } from "../../i18n/format.ts";
import { lazy } from "../frame/lazy.tsx";
import { LevelPicker } from "./LevelScreen.tsx";
import { list } from "./texts.ts";

const EnableNotifications = lazy(() =>
  import("../callout/EnableNotifications.tsx").then((module) => module.EnableNotifications),
);

/** For command, while no incident is open. */
export function ActivateLink({ session }: { session: Session }) {
  const incident = session.situation?.incident;
  if (!may(session, "command") || (incident && !incident.closed)) return null;
  return (
    <a class="button primary" href={href("command", "new")}>
      {common.activate}
    </a>
  );
}

/** What a screen that records shows while there is nothing to record in. */
export function NoSituation({ session }: { session: Session }) {
  return (
    <>
      <h1>{nameTeam(session.plan, session.device)}</h1>
      <ActivateLink session={session} />
      <p>{list.idle}</p>
      <LevelPicker session={session} />
      <EnableNotifications session={session} />
    </>
  );
}
