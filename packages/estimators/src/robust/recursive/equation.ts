/** The next value as a weighted sum of earlier ones. */
export interface Equation {
  /** In rising order. */
  readonly lags: readonly number[];
  readonly coefficients: Float64Array;
  readonly intercept: number;
}

/** Feeds an equation its own forecasts. A lag from before the first row reads the first row. */
export function continuation(
  { lags, coefficients, intercept }: Equation,
  past: Float64Array,
  steps: number,
): Float64Array {
  const path = new Float64Array(steps);
  for (let step = 0; step < steps; step++) {
    let sum = intercept;
    for (let term = 0; term < lags.length; term++) {
      const row = step - lags[term];
      sum += coefficients[term] * (row >= 0 ? path[row] : past[Math.max(0, past.length + row)]);
    }
    path[step] = sum;
  }
  return path;
}

/**
 * Whether a shock grows no faster than it would in a series with a trend: by its own size in each
 * cycle, with some slack. That takes a run of the equation and no roots of a polynomial.
 */
export function isStable(equation: Equation, season: number, steps: number): boolean {
  const response = continuation({ ...equation, intercept: 0 }, Float64Array.of(0, 1), steps);
  return response.every((size, step) => Math.abs(size) <= 2 + (step + 1) / season);
}
