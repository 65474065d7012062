/** Counts laid out as the plans' tally sheets. */

import { Counts } from "../../state/count/counts.ts";
import type { CountData } from "../../state/count/model.ts";
import { type Colour, normaliseTag } from "../../state/count/tags.ts";
import type { LogEvent } from "../../state/events.ts";

/** The paper's own order. */
export const COLUMNS: readonly Colour[] = ["green", "yellow", "red", "black"];
export const ROWS = 20;

export type { CountData };

export type Count = Pick<LogEvent<CountData>, "id" | "time" | "data" | "author">;

export interface Sheet {
  post?: string;
  direction?: "in" | "out";
  remains?: boolean;
  /** Undefined on a blank sheet. */
  counts?: Count[];
  number?: number;
  of?: number;
}

/** A run of sheets for each post and direction. A tag stands once in a run, as last counted. */
export function fillSheets(counts: readonly Count[], posts: readonly string[]): Sheet[] {
  const known = new Counts(
    counts.map((count) => ({ ...count, type: "casualty.count" }) as unknown as LogEvent),
  );
  const tagged = [...known.trails.values()].flat().map((count) => known.recolour(count));
  const standing = [...tagged, ...known.untagged, ...known.remains];
  const kinds = [false, true].flatMap((remains) =>
    (["in", "out"] as const).map((direction) => ({ remains, direction })),
  );
  return posts.flatMap((post) =>
    kinds.flatMap(({ remains, direction }) => {
      const latest = new Map<string, Count>();
      for (const count of standing) {
        const { data } = count;
        if (data.post !== post || data.direction !== direction || !!data.remains !== remains)
          continue;
        latest.set(normaliseTag(data.tag ?? "") || count.id, count);
      }
      const run = [...latest.values()].sort((a, b) => a.time - b.time);
      const columns = COLUMNS.map((colour) => run.filter(({ data }) => data.colour === colour));
      const of = Math.ceil(Math.max(...columns.map((column) => column.length)) / ROWS);
      return Array.from({ length: of }, (_, page) => {
        const part = columns.flatMap((column) => column.slice(page * ROWS, (page + 1) * ROWS));
        return { post, direction, remains, counts: part, number: page + 1, of };
      });
    }),
  );
}
