import { mixWithReverse, product, toPartials } from "./lag-polynomial.js";
import type { Process } from "./model.js";

/**
 * The autocovariances of the differenced process at lags 0 to `count - 1`, for innovations of
 * variance 1. They are NaN if it is not stationary.
 */
export function autocovariances({ ar, ma }: Process, count: number): Float64Array {
  const degree = ma.length - 1;
  const ofAutoregression = autoregressiveAutocovariances(ar, count + degree);
  // Entry `degree + lag` is the moving average's own autocovariance at that lag.
  const ofMovingAverage = product(ma, ma.toReversed());
  const result = new Float64Array(count);
  for (let offset = -degree; offset <= degree; offset++) {
    const weight = ofMovingAverage[degree + offset];
    if (weight === 0) continue;
    for (let lag = 0; lag < count; lag++) {
      result[lag] += weight * ofAutoregression[Math.abs(lag + offset)];
    }
  }
  return result;
}

/** By Levinson's recursion, at a cost that is quadratic in the order and not cubic. */
function autoregressiveAutocovariances(ar: Float64Array, count: number): Float64Array {
  const result = new Float64Array(count);
  const coefficients: number[] = [];
  for (let lag = 1; lag < ar.length; lag++) coefficients.push(-ar[lag]);
  const partials = toPartials(coefficients);
  if (!partials) return result.fill(NaN);

  result[0] = partials.reduce((variance, partial) => variance / (1 - partial * partial), 1);
  for (let lag = 1; lag < count; lag++) {
    const order = Math.min(lag, partials.length);
    // The first `order` entries become the best predictor from that many lags.
    if (order === lag) mixWithReverse(partials, order - 1, -partials[order - 1], 1);
    let sum = 0;
    for (let j = 0; j < order; j++) sum += partials[j] * result[lag - 1 - j];
    result[lag] = sum;
  }
  return result;
}
