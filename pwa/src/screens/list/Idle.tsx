/** The list before any call-out, which is the time to turn notifications on. */

import type { Session } from "../../app/session.ts";
import { EnableNotifications } from "../callout/EnableNotifications.tsx";
import { NoSituation } from "./NoSituation.tsx";

export default function Idle({ session }: { session: Session }) {
  return (
    <NoSituation session={session}>
      <EnableNotifications session={session} />
    </NoSituation>
  );
}
