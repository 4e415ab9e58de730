import type { LinearModel } from "../regressor.js";

/** One chosen column. */
export interface ForwardStep {
  readonly column: number;
  readonly mean: number;
  /** Its row of the Cholesky factor of the chosen columns' products, up to the diagonal. */
  readonly factor: Float64Array;
  /** The length of y along what the column adds to those before it. */
  readonly effect: number;
}

/** All that the fit to any prefix of the chosen columns needs. Without an intercept, means are 0. */
export interface ForwardPath {
  readonly mean: number;
  /** The sum of the weights. */
  readonly weight: number;
  readonly steps: readonly ForwardStep[];
}

/** The fit to the first `size` chosen columns, with a coefficient for each in that order. */
export function prefixModel({ mean, steps }: ForwardPath, size: number): LinearModel {
  const coefficients = Float64Array.from(steps.slice(0, size), ({ effect }) => effect);
  let intercept = mean;
  for (let k = size - 1; k >= 0; k--) {
    const step = steps[k];
    coefficients[k] /= step.factor[k];
    for (let i = 0; i < k; i++) coefficients[i] -= step.factor[i] * coefficients[k];
    intercept -= coefficients[k] * step.mean;
  }
  return { coefficients, intercept };
}
