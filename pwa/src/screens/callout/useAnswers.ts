/** The server's account of how far the call-out has got. For chiefs and above. */

import { type Remote, useRemote } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";

export const ANSWER_STATES = ["not_reached", "sent", "seen", "answered"] as const;
export type AnswerState = (typeof ANSWER_STATES)[number];

export interface GivenAnswer {
  id: string;
  coming: boolean;
  people: number | null;
  arrival: string | null;
  time: string;
  by: string;
  relayed: boolean;
}

export interface AnswerRow {
  unit: string;
  team: string | null;
  called_out: boolean;
  state: AnswerState;
  reason: "no_phones" | "no_notifications" | "not_sent" | "sending" | "failed" | null;
  sent: string | null;
  seen: string | null;
  answer: GivenAnswer | null;
  differing: GivenAnswer[];
}

export interface Answers {
  incident: { id: string; level: string; exercise: boolean; open: boolean; opened: string };
  units: AnswerRow[];
}

export function useAnswers(session: Session, incident: string | undefined): Remote<Answers> {
  const path = incident && `/incidents/${encodeURIComponent(incident)}/answers`;
  return useRemote<Answers>(session, path || undefined);
}
