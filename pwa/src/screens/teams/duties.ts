/** Several teams' copies of a list, turned into one line for each duty. */

import type { Row } from "../board/lists/listing.ts";
import type { Copy, Overdue } from "../board/lists/model.ts";
import type { MarkedItem } from "../board/model.ts";

export interface Column {
  row: Row;
  copy: Copy;
  /** Empty for a list that has only one copy. */
  label: string;
  overdue: Overdue[];
}

export interface Line {
  item: MarkedItem;
  /** It is not on this level's list, so nobody owes it. */
  earlier: boolean;
  cells: { column: Column; item?: MarkedItem }[];
}

export function listLines(columns: Column[]): Line[] {
  const list = (part: "items" | "earlier") => {
    const items = new Map(columns.flatMap(({ copy }) => copy[part].map((item) => [item.id, item])));
    return [...items.values()].map((item) => ({
      item,
      earlier: part === "earlier",
      cells: columns.map((column) => ({
        column,
        item: column.copy[part].find(({ id }) => id === item.id),
      })),
    }));
  };
  return [...list("items"), ...list("earlier")];
}

/** Some team has not done it, or has something to say about it. */
export function needsEye({ cells, earlier }: Line): boolean {
  return cells.some(
    ({ item }) => item && ((!earlier && item.state !== "done") || item.marks.some((m) => m.note)),
  );
}
