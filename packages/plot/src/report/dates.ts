import type { TimeIndex } from "../results.js";

/** A row's timestamp without the `T` and the empty seconds of ISO 8601. */
export function dateOf(index: TimeIndex, row: number): string {
  return index.timestamp(row).replace(/T(\d\d:\d\d)(?::00(?!\.))?/, " $1");
}

export function spanOf(index: TimeIndex, rows: number): string {
  return rows > 1 ? `${dateOf(index, 0)} to ${dateOf(index, rows - 1)}` : dateOf(index, 0);
}
