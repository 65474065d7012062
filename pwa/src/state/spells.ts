/** Spells at one level and scope, and which one a mark is for. Mirrors `incident/spells.py`. */

import type { LogEvent } from "./events.ts";
import { listStatements } from "./incident.ts";

export interface Graded {
  level?: string | null;
  scope?: string | null;
}

/** `basis` is the id of the last word on the level that the phone knew. */
type Stamp = Graded & { basis?: string | null };

type Placed = LogEvent<Stamp> & {
  /** The hint `after`: as this phone keeps it, and as the server hands it on. */
  after?: number;
  heard?: string;
};

export class Spells {
  /** What a mark that is made now says of itself. */
  readonly shown: Stamp;
  private readonly all: (Graded & { time: number })[] = [];
  private readonly byWord = new Map<unknown, number>();

  /** If the level on screen was picked by hand, it is a spell that command has yet to begin. */
  constructor(events: readonly LogEvent[], { level, scope }: Graded) {
    const words = listStatements(events);
    let time = 0;
    for (const word of words) {
      // A slow clock may date an update before its opening.
      time = Math.max(time, word.time);
      this.enter({ ...this.all.at(-1), ...word.data }, time);
      this.byWord.set(word.id, this.all.length - 1);
    }
    this.enter({ level, scope }, Number.POSITIVE_INFINITY);
    const basis = words.findLast(({ data }) => data.level || data.scope)?.id;
    this.shown = { level, scope: scope ?? null, basis: basis ?? null };
  }

  private enter({ level, scope = null }: Graded, time: number): void {
    const last = this.all.at(-1);
    if (last?.level !== level || last?.scope !== scope) this.all.push({ level, scope, time });
  }

  get count(): number {
    return this.all.length;
  }

  /** When command began the last spell that it has begun. */
  get since(): number {
    return this.all.findLast(({ time }) => Number.isFinite(time))?.time ?? 0;
  }

  isCurrent(mark: Placed): boolean {
    return this.place(mark) === this.all.length - 1;
  }

  /** The level and scope that a mark was made for, even if command never entered them. */
  name(mark: Placed): Graded {
    return this.all[this.place(mark) ?? -1] ?? mark.data;
  }

  private place({ data: { level, scope, basis }, time, after, heard }: Placed) {
    const knew = heard ? Date.parse(heard) : after;
    const findAt = (moment: number) => this.all.findLastIndex((spell) => spell.time <= moment);
    const known = this.byWord.get(basis);
    const anchor = known ?? findAt(knew || time);
    if (!level && !scope) return Math.max(anchor, 0);
    const fitting = this.all.flatMap((spell, index) =>
      (level ?? spell.level) === spell.level && (scope ?? spell.scope) === spell.scope ? index : [],
    );
    if (fitting.includes(anchor)) return anchor;
    const later = fitting.filter((index) => index > anchor);
    // Command took that word back. If it comes again, it is news again.
    if (basis && known === undefined) return undefined;
    // With a sign of what the phone knew, it was ahead by the radio. Without, likelier behind.
    const since = basis || knew ? later : fitting;
    return since.findLast((index) => index <= findAt(time)) ?? later[0];
  }
}
