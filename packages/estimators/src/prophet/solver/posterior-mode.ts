import type { Matrix } from "@foresail/linalg";
import { addScaled, dot } from "@foresail/linalg/internal";
import { minimizePenalized } from "./active-set.js";
import { type Column, dotColumn, gramOf } from "./columns.js";

/** The mean of each row as a function of the weights. */
export interface MeanFunction {
  /** Whether the Jacobian is the same for all weights. */
  readonly isLinear: boolean;
  at(weights: Float64Array): Float64Array;
  /** The derivative by each weight. */
  jacobian(weights: Float64Array): Column[];
}

/** Normal noise around a mean whose weights each have a normal or a Laplace prior. */
export interface Posterior {
  readonly y: Float64Array;
  readonly mean: MeanFunction;
  /** One over the variance of each normal prior, and 0 for the other weights. */
  readonly precisions: Float64Array;
  /** One over the scale of each Laplace prior, and 0 for the other weights. */
  readonly penalties: Float64Array;
}

interface Estimate {
  readonly weights: Float64Array;
  readonly residuals: Float64Array;
  /** The standard deviation of the noise. */
  readonly sigma: number;
  /** The negative log posterior, less its constants. */
  readonly objective: number;
}

interface Linearization {
  readonly jacobian: readonly Column[];
  readonly gram: Matrix;
}

/** An exact fit has no minimum: the objective falls without end as the noise goes to 0. */
export const SMALLEST_SIGMA = 1e-9;
const SMALLEST_FALL = 1e-10;
const MOST_ROUNDS = 500;
const MOST_HALVINGS = 30;
/**
 * Near an exact fit the priors are lost in rounding beside JᵀJ/σ², which may be singular. Raising
 * its diagonal by this share keeps each step finite, and does not move the optimum.
 */
const DAMPING = 1e-12;

/**
 * The most probable weights and noise. Each round takes a Gauss–Newton step that treats the kinks
 * of the Laplace priors exactly, and then sets the noise to its best value.
 */
export function posteriorMode(
  posterior: Posterior,
  start: Float64Array,
): Estimate & { readonly hasConverged: boolean } {
  const { mean } = posterior;
  const fixed = mean.isLinear ? linearize(mean, start) : null;
  let current = estimateAt(posterior, start, 1);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const goal = proposal(posterior, current, fixed ?? linearize(mean, current.weights));
    const next = withBestSigma(posterior, approach(posterior, current, goal));
    const fall = current.objective - next.objective;
    if (fall < SMALLEST_FALL || next.sigma === SMALLEST_SIGMA) {
      return { ...next, hasConverged: true };
    }
    current = next;
  }
  return { ...current, hasConverged: false };
}

export function estimateAt(posterior: Posterior, weights: Float64Array, sigma: number): Estimate {
  const residuals = posterior.y.slice();
  addScaled(residuals, -1, posterior.mean.at(weights));
  return scored(posterior, { weights, residuals, sigma });
}

function scored(
  { precisions, penalties }: Posterior,
  { weights, residuals, sigma }: Omit<Estimate, "objective">,
): Estimate {
  const misfit = residuals.length * Math.log(sigma) + dot(residuals, residuals) / (2 * sigma ** 2);
  // The noise has a half-normal prior of scale 0.5.
  let prior = 2 * sigma ** 2;
  for (let j = 0; j < weights.length; j++) {
    prior += (precisions[j] * weights[j] ** 2) / 2 + penalties[j] * Math.abs(weights[j]);
  }
  return { weights, residuals, sigma, objective: misfit + prior };
}

function linearize(mean: MeanFunction, weights: Float64Array): Linearization {
  const jacobian = mean.jacobian(weights);
  return { jacobian, gram: gramOf(jacobian) };
}

/** The best weights if the mean were linear and the noise stayed as it is. */
function proposal(
  { precisions, penalties }: Posterior,
  { weights, residuals, sigma }: Estimate,
  { jacobian, gram }: Linearization,
): Float64Array {
  const noisePrecision = 1 / sigma ** 2;
  const data = new Float64Array(gram.data.length);
  addScaled(data, noisePrecision, gram.data);
  for (const [j, precision] of precisions.entries()) {
    const diagonal = j * gram.rows + j;
    data[diagonal] += DAMPING * data[diagonal] + precision;
  }
  const pull = weights.map(
    (weight, j) => noisePrecision * dotColumn(jacobian[j], residuals) - precisions[j] * weight,
  );
  return minimizePenalized({ start: weights, curvature: { ...gram, data }, pull, penalties });
}

/** Moves towards `goal`, halving the step until the objective does not rise. */
function approach(posterior: Posterior, from: Estimate, goal: Float64Array): Estimate {
  let weights = goal;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const trial = estimateAt(posterior, weights, from.sigma);
    if (trial.objective <= from.objective + SMALLEST_FALL) return trial;
    weights = weights.map((weight, j) => (weight + from.weights[j]) / 2);
  }
  return from;
}

/** The objective is least in σ where 4σ⁴ + nσ² equals the sum of squares. */
function withBestSigma(posterior: Posterior, { weights, residuals }: Estimate): Estimate {
  const count = residuals.length;
  const squares = dot(residuals, residuals);
  const variance = (2 * squares) / (count + Math.sqrt(count ** 2 + 16 * squares));
  const sigma = Math.max(Math.sqrt(variance), SMALLEST_SIGMA);
  return scored(posterior, { weights, residuals, sigma });
}
