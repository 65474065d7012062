/** The server's answer to a sheet. See docs/developers/api.md. */

import type { Text } from "../../../state/plan.ts";
import type { CountData } from "../sheets.ts";
import type { statusNames } from "../texts.ts";
import type { roleNames } from "./texts.ts";

export type Status = keyof typeof statusNames;

export interface Spot {
  sheet: string;
  row: number | null;
  /** A colour, or the field "start" or "end". */
  column: string | null;
  /** Of the spreadsheet's column. */
  letter?: string | null;
}

export interface Line extends Spot {
  id: string;
  key: string;
  status: Status;
  table?: number;
  time: string;
  data: CountData;
  twin: { by: string; time: string; approximate: boolean } | null;
}

export interface Problem extends Spot {
  error: boolean;
  message: Text;
}

export interface TableRow {
  row: number;
  role: keyof typeof roleNames;
  /** One for each of the table's columns. */
  cells: string[];
  /** The columns whose cells were not used. */
  passed: number[];
}

export interface Table {
  sheet: string;
  /** One that only a title stands in has no meaning. */
  columns: { column: number; letter: string; meaning: string | null }[];
  rows: TableRow[];
}

export interface Review {
  totals: Partial<Record<Status, number>>;
  problems: Problem[];
  counts: Line[];
  tables?: Table[];
}
