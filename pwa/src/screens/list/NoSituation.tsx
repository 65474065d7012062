import type { ComponentChildren } from "preact";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { nameTeam } from "../../i18n/format.ts";
import { LevelPicker } from "./LevelScreen.tsx";
import { levelTexts } from "./levelTexts.ts";

interface Props {
  session: Session;
  /** The text of the button that starts the work. */
  action?: string;
  children?: ComponentChildren;
}

/**
 * What a screen that records shows while there is nothing to record in. Command gets no second
 * form here that looks like activation and calls nobody.
 */
export function NoSituation({ session, action, children }: Props) {
  const commands = may(session, "command");
  return (
    <>
      {children}
      <div>
        <h1>{nameTeam(session.plan, session.device)}</h1>
        {!commands && <p>{levelTexts.idle}</p>}
      </div>
      {commands ? (
        <a class="button primary" href={href("command", "new")}>
          {common.activate}
        </a>
      ) : (
        <LevelPicker session={session} action={action} />
      )}
    </>
  );
}
