import { ForesailError, type Frame } from "@foresail/core";
import { isMissingAt, lastKnownRow, quote } from "@foresail/core/internal";
import { missingInput } from "./missing-input.js";

/** Throws unless each regressor has some value in the training rows, and is not their target. */
export function checkPastRegressors(history: Frame, names: readonly string[]): void {
  for (const name of names) {
    if (name === history.target) {
      const reason = `regressorCols has ${quote(name)}, the column to forecast. Remove it.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    if (lastKnownRow(history, name) >= 0) continue;
    const end = history.timestamp(history.length - 1);
    throw missingInput(name, end, "Give its past, or leave it out.");
  }
}

/** Throws unless each regressor has a value on every row. */
export function checkFutureRegressors(future: Frame, names: readonly string[]): void {
  for (const name of names) {
    const row = firstMissing(future, name);
    if (row >= 0) throw missingInput(name, future.timestamp(row));
  }
}

function firstMissing(rows: Frame, name: string): number {
  if (!rows.has(name)) return 0;
  const column = rows.column(name);
  return rows.time.findIndex((_, row) => isMissingAt(column, row));
}
