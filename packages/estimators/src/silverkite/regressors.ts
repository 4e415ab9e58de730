import { ForesailError, type Frame, type ParamValues } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { isTimeFeature } from "@foresail/features/internal";
import { checkIsNotTarget, type regressorParams } from "../regressor-columns.js";
import type { Term } from "./terms.js";

/** Of the `named` regressors, those that the history lacks and the model is to do without. */
export function absentRegressors(
  history: Frame,
  named: readonly string[],
  params: ParamValues<typeof regressorParams>,
): Set<string> {
  checkIsNotTarget(history, params.regressorCols ?? []);
  const absent = named.filter((name) => !history.has(name));
  // Asking for the column raises the usual error, with the nearest names.
  if (!params.skipAbsentRegressors) for (const name of absent) history.column(name);
  return new Set(absent);
}

/** Terms see only the `available` columns. Any other of the data would be reported as not existing. */
export function checkTermsAreFed(
  history: Frame,
  terms: readonly Term[],
  available: ReadonlySet<string>,
): void {
  for (const { text, columns } of terms) {
    const unfed = columns.find(
      (name) => history.has(name) && !available.has(name) && !isTimeFeature(name),
    );
    if (unfed === undefined) continue;
    const problem =
      unfed === history.target
        ? "the column to forecast. Use one of its lags, such as y_lag1, from autoregDict."
        : "which is not in regressorCols. Add it there.";
    const reason = `The term ${quote(text)} reads ${quote(unfed)}, ${problem}`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
}
