import { type AnyForecaster, ForesailError, type Frame, warn } from "@foresail/core";
import { collectWarnings, messageOf } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";
import { fitFold, forecastFold } from "@foresail/model-selection/internal";
import type { Refit } from "./folds.js";

/** The sizes of out-of-sample errors. */
export interface BacktestErrors {
  /** For each step ahead, from the first, the absolute errors at that step. */
  readonly byStep: readonly (readonly number[])[];
  /** How many different rows were scored. Most are scored from several origins. */
  readonly rowCount: number;
}

interface Backtests {
  /** Unfitted, and never fitted here: each refit takes a clone. */
  readonly model: AnyForecaster;
  readonly refits: readonly Refit[];
  readonly horizon: number;
}

interface Outcome {
  /** The errors of each forecast that was made, with NaN where the actual value is missing. */
  readonly forecasts: readonly { readonly fold: Fold; readonly errors: Float64Array }[];
  readonly failures: readonly unknown[];
}

/** Runs the backtests. What fails is reported and skipped, unless that leaves no error at all. */
export function backtestErrors(
  frame: Frame,
  { model, refits, horizon }: Backtests,
): BacktestErrors {
  const byStep = Array.from({ length: horizon }, (): number[] => []);
  const scoredRows = new Set<number>();
  let lastFailure: unknown;
  for (const refit of refits) {
    // The warnings of a backtest are about a model that the user never gets.
    const { forecasts, failures } = collectWarnings(() => run(model.clone(), frame, refit)).value;
    if (failures.length > 0) {
      lastFailure = failures[0];
      warn(
        "FOLD_FAILED",
        `Calibration skipped ${refit.length - forecasts.length} of the ${refit.length} forecasts ` +
          `of the fit up to ${frame.timestamp(refit[0].trainEnd - 1)}. ${messageOf(lastFailure)}`,
      );
    }
    for (const { fold, errors } of forecasts) {
      errors.forEach((error, step) => {
        if (!Number.isFinite(error)) return;
        byStep[step].push(Math.abs(error));
        scoredRows.add(fold.testStart + step);
      });
    }
  }
  if (scoredRows.size === 0) throw nothingScored(frame, refits[0][0], lastFailure);
  return { byStep, rowCount: scoredRows.size };
}

function run(model: AnyForecaster, frame: Frame, refit: Refit): Outcome {
  const failures: unknown[] = [];
  try {
    fitFold(model, frame, refit[0]);
  } catch (failure) {
    return { forecasts: [], failures: [failure] };
  }
  const forecasts = refit.flatMap((fold) => {
    try {
      const options = { coverage: null, seesGap: true };
      const { actual, forecast } = forecastFold(model, frame, fold, options);
      return [{ fold, errors: actual.map((value, step) => value - forecast.values[step]) }];
    } catch (failure) {
      failures.push(failure);
      return [];
    }
  });
  return { forecasts, failures };
}

function nothingScored(frame: Frame, { testStart }: Fold, cause: unknown): ForesailError {
  const finding = "There are no errors to calibrate on";
  if (cause !== undefined) {
    const reason = `${finding}, because the backtests failed. ${messageOf(cause)}`;
    return new ForesailError("STEP_FAILED", reason, { cause });
  }
  return new ForesailError(
    "NOT_ENOUGH_DATA",
    `${finding}: every value from ${frame.timestamp(testStart)} on is missing. Fit with an ` +
      "earlier origin.",
  );
}
