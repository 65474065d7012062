/** Carry a phone's events to the server by hand: any phone saves a file, and command imports it. */

import { may, sessions } from "../../app/session.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { ScreenProps } from "../screen.ts";
import { ImportPanel } from "./ImportPanel.tsx";
import { LostPanel } from "./LostPanel.tsx";
import { SavePanel } from "./SavePanel.tsx";
import { rescue } from "./texts.ts";

export default function RescueScreen({ session }: ScreenProps) {
  return (
    <>
      <h1>{screenNames.rescue}</h1>
      <p>{rescue.purpose}</p>
      {may(session, "command") && <LostPanel session={session} />}
      {may(session, "command") && <ImportPanel session={session} />}
      {sessions.value.map((entry) => (
        <SavePanel key={entry.account.plan} session={entry} named={sessions.value.length > 1} />
      ))}
    </>
  );
}
