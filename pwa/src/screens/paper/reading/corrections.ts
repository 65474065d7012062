/** What the user says of a file's columns and rows, where the server read them otherwise. */

export interface Corrections {
  columns: { table: number; column: number; meaning: string }[];
  rows: { table: number; row: number; role: "count" | "left_out" }[];
}

export function setMeaning(
  { columns, rows }: Corrections,
  table: number,
  column: number,
  meaning: string,
): Corrections {
  const others = columns.filter((one) => one.table !== table || one.column !== column);
  return { columns: [...others, { table, column, meaning }], rows };
}

/** Without a role, the row is again as the server reads it. */
export function setRole(
  { columns, rows }: Corrections,
  table: number,
  row: number,
  role?: "count" | "left_out",
): Corrections {
  const others = rows.filter((one) => one.table !== table || one.row !== row);
  return { columns, rows: role ? [...others, { table, row, role }] : others };
}
