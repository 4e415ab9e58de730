import { exceedsLimit, limitError } from "@foresail/core/internal";

/** Titles, headers and notes stand among the rows of data until the table has been found. */
export const MOST_OTHER_ROWS = 1000;

/** Refuses a table that has at least this many rows of data, if that is too many. */
export function checkRows(count: number): void {
  if (!exceedsLimit("rows", count)) return;
  const remedy = "Aggregate them, or keep only the latest.";
  throw limitError("rows", `The file has at least ${count} rows`, remedy);
}
