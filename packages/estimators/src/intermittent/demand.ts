// The recursions of Croston's method and its kin, on plain arrays.

export type DemandMethod = "croston" | "sba" | "tsb";

export interface Smoothing {
  /** For the size of a demand. */
  readonly alpha: number;
  /** For the interval between demands, or their probability. */
  readonly beta: number;
}

/** The constants that a fit chooses among. Higher ones would follow little but the last demand. */
export const USUAL_CONSTANTS: readonly number[] = [
  0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5,
];

/** Before each row, and after the last: the smoothed size of a demand, or 0 until there is one. */
export function expectedSizes(y: Float64Array, alpha: number): Float64Array {
  const sizes = new Float64Array(y.length + 1);
  let size = 0;
  for (let row = 0; row < y.length; row++) {
    if (y[row] > 0) size = size === 0 ? y[row] : size + alpha * (y[row] - size);
    sizes[row + 1] = size;
  }
  return sizes;
}

/**
 * Before each row, and after the last: the chance of a demand. Every method starts from the rows
 * that the first demand took to come. A missing value counts as no row at all.
 */
export function demandChances(y: Float64Array, method: DemandMethod, beta: number): Float64Array {
  // The inverse of a smoothed interval is too high on average, unless every interval is 1.
  const correction = method === "sba" ? 1 - beta / 2 : 1;
  const chances = new Float64Array(y.length + 1);
  let chance = 0;
  let interval = 0;
  let waited = 0;
  for (let row = 0; row < y.length; row++) {
    if (!Number.isNaN(y[row])) {
      waited++;
      if (method === "tsb" && interval > 0) {
        chance += beta * ((y[row] > 0 ? 1 : 0) - chance);
      } else if (y[row] > 0) {
        interval = interval === 0 ? waited : interval + beta * (waited - interval);
        chance = interval === 1 ? 1 : correction / interval;
        waited = 0;
      }
    }
    chances[row + 1] = chance;
  }
  return chances;
}

/** The candidate whose forecasts one step ahead have the least squared error; the first of equals. */
export function bestSmoothing(
  y: Float64Array,
  method: DemandMethod,
  candidates: readonly Smoothing[],
): Smoothing {
  if (candidates.length === 1) return candidates[0];
  const errors = candidates.map((smoothing) => squaredError(y, method, smoothing));
  return candidates[errors.indexOf(Math.min(...errors))];
}

function squaredError(y: Float64Array, method: DemandMethod, { alpha, beta }: Smoothing): number {
  const sizes = expectedSizes(y, alpha);
  const chances = demandChances(y, method, beta);
  let sum = 0;
  for (let row = 0; row < y.length; row++) {
    const error = y[row] - chances[row] * sizes[row];
    if (!Number.isNaN(error)) sum += error * error;
  }
  return sum;
}
