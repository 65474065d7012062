/** A team's answer to the call-out. Mirrors the server's `incident/answers.py`. */

import { type Author, type LogEvent, ofType } from "./events.ts";

export type Answer = {
  coming: boolean;
  people?: number | null;
  arrival?: string | null;
  /** Set when command notes it for a unit. */
  unit?: string | null;
  team?: string | null;
};

/** Oldest first. The last one stands. */
export function listAnswers(events: readonly LogEvent[], own: Author): LogEvent<Answer>[] {
  return ofType<Answer>(events, "callout.answer").filter(({ data, author }) => {
    const { unit, team } = data.unit ? data : author;
    return unit === own.unit && (team || null) === own.team;
  });
}
