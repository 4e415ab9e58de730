// What any forecaster's output is held to, whatever its model.

import { ForesailError } from "../errors.js";
import type { Frame } from "../frame/frame.js";
import { normalQuantile } from "../normal-quantile.js";
import { warn } from "../warnings.js";
import type { FinishedPrediction } from "./finish.js";
import type { Prediction } from "./forecast.js";
import { areUnitsTransformed, type Range } from "./range.js";

/** A band has collapsed if it implies errors below this share of the series' usual step. */
const NARROWEST_BELIEVABLE = 0.01;
const ROUNDING_ERROR = 1e-9;

/** A series of mostly zeros and nothing below is a count of rare events, which cannot be negative. */
export function isIntermittent(target: Float64Array): boolean {
  let zeros = 0;
  let positives = 0;
  for (const value of target) {
    if (value < 0) return false;
    if (value === 0) zeros++;
    else if (value > 0) positives++;
  }
  return zeros > positives;
}

/** Refuses a forecast that is not finite, and warns of one that is hard to believe. */
export function checkForecast(
  prediction: FinishedPrediction,
  { history, future }: { readonly history: Frame; readonly future: Frame },
  range: Range,
): void {
  checkFinite(prediction, future);
  if (areUnitsTransformed()) return;
  if (range.floor === -Infinity) warnIfNegative(prediction, history);
  warnIfCollapsed(prediction, history, range);
}

function checkFinite({ values, lower, upper }: Prediction, rows: Frame): void {
  for (const column of [values, lower, upper]) {
    const row = column?.findIndex((value) => !Number.isFinite(value)) ?? -1;
    if (row < 0) continue;
    throw new ForesailError(
      "STEP_FAILED",
      `The forecast for ${rows.timestamp(row)} is ${column?.[row]}. Check the data for missing or ` +
        "extreme values, or use a simpler model or a shorter horizon.",
    );
  }
}

function warnIfNegative({ values, lower }: Prediction, history: Frame): void {
  const isNegative = (value: number): boolean => value < 0;
  if (!(lower ?? values).some(isNegative) || history.targetValues().some(isNegative)) return;
  warn(
    "NEGATIVE_FORECAST",
    "The forecast or its lower bound goes below zero, which the series never has. " +
      "If it cannot, set the floor to 0.",
  );
}

function warnIfCollapsed(
  { lower, upper, coverage }: FinishedPrediction,
  history: Frame,
  { floor, cap }: Range,
): void {
  if (!lower || !upper || coverage === null) return;
  // A bound that rests on a limit says nothing of the model's own spread.
  const widths = upper
    .map((top, row) => (lower[row] > floor && top < cap ? top - lower[row] : NaN))
    .filter(Number.isFinite);
  const believable = smallestBelievableError(history.targetValues());
  const narrowest = 2 * normalQuantile((1 + coverage) / 2) * believable;
  if (widths.length === 0 || widths.some((width) => width > narrowest)) return;
  warn(
    "COLLAPSED_INTERVAL",
    "The model fits its training rows almost exactly, so its intervals have next to no width. " +
      "Unless the series has no noise, give more history or simplify the model.",
  );
}

function smallestBelievableError(target: Float64Array): number {
  const first = target.find(Number.isFinite) ?? NaN;
  let previous = first;
  let distance = 0;
  let known = 0;
  for (const value of target) {
    if (!Number.isFinite(value)) continue;
    distance += Math.abs(value - previous);
    previous = value;
    known++;
  }
  const usualStep = distance / Math.max(1, known - 1);
  return NARROWEST_BELIEVABLE * usualStep + ROUNDING_ERROR * Math.abs(first);
}
