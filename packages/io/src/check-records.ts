import { ForesailError } from "@foresail/core";
import { quote } from "@foresail/core/internal";

/** Checks the rows that are to be written. */
export function checkRecords(rows: readonly object[]): void {
  if (!Array.isArray(rows)) throw notRows(`got ${quote(rows)}`);
  const odd = rows.findIndex((row) => typeof row !== "object" || row === null);
  if (odd >= 0) throw notRows(`row ${odd + 1} is ${quote(rows[odd])}`);
}

function notRows(finding: string): ForesailError {
  return new ForesailError("INVALID_DATA", `Expected rows such as [{ ts, y }], but ${finding}.`);
}
