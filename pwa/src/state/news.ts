/** Whether the level on screen is still the one that the user has taken in. */

import { ofType } from "./events.ts";
import type { Situation } from "./situation.ts";
import type { Spells } from "./spells.ts";

/** What a user has taken in. */
export interface Word {
  incident?: string;
  exercise: boolean;
  stage: string;
  /** A level that goes and returns is news, though the stage is the same. */
  spell: number;
  over: boolean;
  /** The stage before, in the same work. */
  before?: string;
}

export interface News {
  word: Word;
  /** `own` is a start, or the user's own doing. It needs no banner. */
  kind: "none" | "own" | "news";
  time: number;
}

export function findNews(situation: Situation, spells: Spells, phone: string, seen?: Word): News {
  const { incident, exercise, stage, events, picked } = situation;
  const over = incident?.closed !== undefined;
  const word: Word = { incident: incident?.id, exercise, stage, spell: spells.count, over };
  const time = incident?.closed ?? spells.since;
  if (!seen) return { word, kind: "own", time };
  const same = seen.incident === word.incident;
  // A level that was picked by hand goes on as the incident that command opened.
  const goesOn = seen.exercise === exercise && (same || !seen.incident);
  const moved = seen.stage !== stage || (same && seen.spell !== word.spell);
  if (goesOn) word.before = moved ? seen.stage : seen.before;
  if (goesOn && !moved && seen.over === over) return { word, kind: same ? "none" : "own", time };
  const said = ofType(events, "incident.close", "incident.reopen").at(-1);
  const cause = same && seen.over !== over ? said : events.find((e) => e.id === spells.shown.basis);
  const own = picked || cause?.author.phone === phone || (!goesOn && seen.over);
  return { word, kind: own ? "own" : "news", time };
}
