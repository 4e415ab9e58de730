import { ForesailError, type Frame, type ParamValues, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";

export const regressorParams = {
  /** Columns that explain the target. Their future values must be known. */
  regressorCols: param.list(param.string()).orNull().default([]),
  /** Whether to leave out the terms of a regressor that an earlier step removed, and not fail. */
  skipAbsentRegressors: param.boolean().default(false),
};

/** Of the `named` regressors, those that the history lacks and the model is to do without. */
export function absentRegressors(
  history: Frame,
  named: readonly string[],
  params: ParamValues<typeof regressorParams>,
): Set<string> {
  if (params.regressorCols?.includes(history.target ?? "")) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `regressorCols has ${quote(history.target)}, the column to forecast. ` +
        "Remove it; autoregDict uses its past values.",
    );
  }
  const absent = named.filter((name) => !history.has(name));
  // Asking for the column raises the usual error, with the nearest names.
  if (!params.skipAbsentRegressors) for (const name of absent) history.column(name);
  return new Set(absent);
}
