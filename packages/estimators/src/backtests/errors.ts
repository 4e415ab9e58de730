import { type AnyForecaster, ForesailError, type Frame, warn } from "@foresail/core";
import { collectWarnings, messageOf } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";
import { fitFold, forecastFold, pinHorizon } from "@foresail/model-selection/internal";
import type { BacktestPlan, Refit } from "./folds.js";
import { forecastFromOrigins } from "./many-origins.js";

/**
 * For each fold that was forecast, oldest first, the actual value less the forecast at each step
 * ahead. That is NaN where the actual value is missing.
 */
export type BacktestErrors = ReadonlyMap<Fold, Float64Array>;

interface Outcome {
  readonly forecasts: readonly (readonly [Fold, errors: Float64Array])[];
  readonly failures: readonly unknown[];
}

/**
 * Runs the backtests on copies of a forecaster. What fails is reported and skipped, unless that
 * leaves no error at all.
 */
export function backtestErrors(
  forecaster: AnyForecaster,
  frame: Frame,
  { refits, horizon }: BacktestPlan,
): BacktestErrors {
  const byFold = new Map<Fold, Float64Array>();
  let lastFailure: unknown;
  for (const refit of refits) {
    const model = pinHorizon(forecaster.clone(), horizon);
    // The warnings of a backtest are about a model that the user never gets.
    const { forecasts, failures } = collectWarnings(() => run(model, frame, refit)).value;
    if (failures.length > 0) {
      lastFailure = failures[0];
      warn(
        "FOLD_FAILED",
        `The backtests skipped ${refit.length - forecasts.length} of the ${refit.length} forecasts ` +
          `of the fit up to ${frame.timestamp(refit[0].trainEnd - 1)}. ${messageOf(lastFailure)}`,
      );
    }
    for (const [fold, errors] of forecasts) byFold.set(fold, errors);
  }
  if ([...byFold.values()].some((errors) => errors.some(Number.isFinite))) return byFold;
  throw nothingScored(frame, refits[0][0], lastFailure);
}

function run(model: AnyForecaster, frame: Frame, refit: Refit): Outcome {
  const failures: unknown[] = [];
  try {
    fitFold(model, frame, refit[0]);
    const atOnce = forecastAtOnce(model, frame, refit);
    if (atOnce) return { forecasts: atOnce, failures };
  } catch (failure) {
    return { forecasts: [], failures: [failure] };
  }
  const forecasts = refit.flatMap((fold): Outcome["forecasts"] => {
    try {
      const options = { coverage: null, seesGap: true };
      const { actual, forecast } = forecastFold(model, frame, fold, options);
      return [[fold, errorsOf(actual, forecast.values)]];
    } catch (failure) {
      failures.push(failure);
      return [];
    }
  });
  return { forecasts, failures };
}

function forecastAtOnce(
  model: AnyForecaster,
  frame: Frame,
  refit: Refit,
): Outcome["forecasts"] | null {
  const [first, last] = [refit[0], refit[refit.length - 1]];
  const paths = forecastFromOrigins(model, {
    frame: frame.slice(0, last.testEnd),
    origins: refit.map(({ testStart }) => testStart),
    horizon: first.testEnd - first.testStart,
  });
  if (paths === null) return null;
  const target = frame.targetValues();
  return refit.map((fold, index) => [
    fold,
    errorsOf(target.subarray(fold.testStart, fold.testEnd), paths[index]),
  ]);
}

function errorsOf(actual: Float64Array, forecast: Float64Array): Float64Array {
  const errors = new Float64Array(actual.length);
  for (let step = 0; step < errors.length; step++) errors[step] = actual[step] - forecast[step];
  return errors;
}

function nothingScored(frame: Frame, { testStart }: Fold, cause: unknown): ForesailError {
  const finding = "There are no errors to learn from";
  if (cause !== undefined) {
    const isTooShort = cause instanceof ForesailError && cause.code === "NOT_ENOUGH_DATA";
    const reason = `${finding}, because the backtests failed. ${messageOf(cause)}`;
    return new ForesailError(isTooShort ? "NOT_ENOUGH_DATA" : "STEP_FAILED", reason, { cause });
  }
  return new ForesailError(
    "NOT_ENOUGH_DATA",
    `${finding}: every value from ${frame.timestamp(testStart)} on is missing. Fit with an ` +
      "earlier origin.",
  );
}
