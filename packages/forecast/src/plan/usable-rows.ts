import { ForesailError, type Frame, warn } from "@foresail/core";
import {
  countOf,
  isMissingAt,
  parseTime,
  quote,
  quoteNames,
  resize,
  rowsUpToOrigin,
} from "@foresail/core/internal";

import type { Series } from "./series.js";

const FEWEST_ROWS = 3;

/** The rows to learn from: up to the stated end, or else the last with a target and a regressor. */
export function trainingRows(
  series: Series,
  statedEnd: string | null,
  regressors: readonly string[],
): Frame {
  const isStated =
    statedEnd !== null && parseTime(statedEnd, series.timeZone) <= series.time[series.length - 1];
  const length = isStated
    ? rowsUpToOrigin(series, statedEnd)
    : Math.min(rowsUpToOrigin(series, undefined), rowsWithRegressors(series, regressors));
  if (length >= FEWEST_ROWS) return series.slice(0, length);
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `A forecast needs at least ${FEWEST_ROWS} rows to learn from, but got ${length}. Give more.`,
  );
}

/** How many of `wanted` steps after the training rows the regressors reach. */
export function reachableSteps(
  series: Series,
  training: Frame,
  request: { readonly steps: number; readonly regressors: readonly string[] },
): number {
  const { steps, regressors } = request;
  if (regressors.length === 0) return steps;
  const reached = rowsWithRegressors(series, regressors) - training.length;
  const length = Math.min(reached, steps);
  const ahead = resize(series, training.length + steps).slice(training.length);
  const names = quoteNames(regressors);
  if (length <= 0) {
    throw new ForesailError(
      "MISSING_VALUE",
      `The model needs ${names} from ${ahead.timestamp(0)} on. Add a row for each of the ` +
        `${countOf(steps, "step")} to forecast, with those filled in and "${series.target}" left empty.`,
    );
  }
  if (length < steps) {
    warn(
      "FORECAST_SHORTENED",
      `The forecast stops after ${length} of ${countOf(steps, "step")}, for want of ${names} from ` +
        `${ahead.timestamp(length)} on. Add rows with their future values to go further.`,
    );
  }
  for (const name of regressors) warnOfHoles(ahead.slice(0, length), name);
  return length;
}

/** A column that ends early is an error of the prediction, but a hole in it is imputed. */
function warnOfHoles(ahead: Frame, name: string): void {
  const column = ahead.column(name);
  const row = ahead.time.findIndex((_, each) => isMissingAt(column, each));
  if (row < 0) return;
  const finding = `The regressor ${quote(name)} has no value for ${ahead.timestamp(row)}`;
  warn("IMPUTED_FUTURE", `${finding}, so the forecast rests on an imputed one.`);
}

/** The rows up to the last in which any of the regressors has a value. */
function rowsWithRegressors(series: Frame, regressors: readonly string[]): number {
  if (regressors.length === 0) return Infinity;
  const columns = regressors.map((name) => series.column(name));
  const hasValue = (row: number): boolean => columns.some((column) => !isMissingAt(column, row));
  return series.time.findLastIndex((_, row) => hasValue(row)) + 1;
}
