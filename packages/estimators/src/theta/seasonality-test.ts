import { normalQuantile } from "@foresail/core/internal";
import { isKnown } from "../ets/known-span.js";
import { straightLine } from "../ets/straight-line.js";

/** The test is two-sided, at the 10% level. */
const QUANTILE = 0.95;

/**
 * Whether the autocorrelation at the season's lag is beyond what those at shorter lags account for,
 * by Bartlett's formula. Missing values add nothing to the sums.
 */
export function isSeasonal(y: Float64Array, season: number): boolean {
  const { mean } = straightLine(y);
  const centred = y.map((value) => (isKnown(value) ? value - mean : 0));
  const squares = laggedProducts(centred, 0);
  if (squares === 0) return false;

  let variance = 1;
  for (let lag = 1; lag < season; lag++) {
    variance += 2 * (laggedProducts(centred, lag) / squares) ** 2;
  }
  const standardError = Math.sqrt(variance / y.filter(isKnown).length);
  const correlation = laggedProducts(centred, season) / squares;
  return Math.abs(correlation) > normalQuantile(QUANTILE) * standardError;
}

export function laggedProducts(values: Float64Array, lag: number): number {
  let sum = 0;
  for (let row = lag; row < values.length; row++) sum += values[row] * values[row - lag];
  return sum;
}
