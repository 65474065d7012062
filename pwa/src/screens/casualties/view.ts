import { may, readNow, type Session } from "../../app/session.ts";
import type { Plan } from "../../state/plan.ts";
import { GRACE } from "../../state/timeline.ts";
import { type Corrector, useCorrector } from "./corrections.ts";

/** What the parts that show and correct the count share. */
export interface View {
  plan: Plan;
  incident: string;
  /** The posts whose figures may be short. */
  silent: string[];
  now: number;
  corrector: Corrector;
  /** False once the incident is so long closed that a new entry would be held. */
  editable: boolean;
  /** The user is command, and the incident is editable. */
  commanding: boolean;
}

type Given = Pick<View, "plan" | "incident" | "silent"> & {
  closed?: string | number | null;
  /** The tag whose trail is on screen. */
  tag?: string;
};

export function useView(session: Session, { closed, tag = "", ...given }: Given): View {
  const now = readNow(session.account);
  const corrector = useCorrector(session, given.incident, tag);
  const editable = !closed || now < new Date(closed).getTime() + GRACE;
  return { ...given, now, corrector, editable, commanding: editable && may(session, "command") };
}
