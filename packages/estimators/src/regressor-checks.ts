import type { Frame } from "@foresail/core";
import { isMissingAt, lastKnownRow } from "@foresail/core/internal";
import { missingInput } from "./missing-input.js";
import { checkIsNotTarget } from "./regressor-columns.js";

/** Throws unless each regressor has some value in the training rows, and is not their target. */
export function checkPastRegressors(history: Frame, names: readonly string[]): void {
  checkIsNotTarget(history, names);
  for (const name of names) {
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
