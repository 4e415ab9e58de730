import { addScaled, dot, multiplyVector } from "@foresail/linalg";
import type { Moments } from "./moments.js";

/** The weights in ½‖r‖² + l1·‖β‖₁ + ½·l2·‖β‖². The lasso has an l2 of 0. */
export interface Penalty {
  readonly l1: number;
  readonly l2: number;
  /** Whether negative coefficients are ruled out. */
  readonly positive?: boolean;
}

export interface StoppingRule {
  readonly maxIter: number;
  readonly tol: number;
}

/** How many changed coefficients one pass over the correlations takes in. */
const BATCH = 4;

/**
 * Cyclic coordinate descent on XᵀX (Friedman, Hastie and Tibshirani, 2010), from `beta` and in
 * place. Returns whether it converged. On nearly collinear columns the result depends on where the
 * descent stops, so the order of the updates and the stopping rule are exactly scikit-learn's.
 */
export function descend(
  beta: Float64Array,
  moments: Moments,
  penalty: Penalty,
  { maxIter, tol }: StoppingRule,
): boolean {
  const correlations = moments.xy.slice();
  addScaled(correlations, -1, multiplyVector(moments.xx, beta));
  const descent = new Descent(beta, correlations, moments, penalty);
  for (let sweeps = 1; sweeps <= maxIter; sweeps++) {
    const isSettled = descent.sweep() < tol || sweeps === maxIter;
    if (isSettled && descent.dualityGap() <= tol * moments.yy) return true;
  }
  return false;
}

class Descent {
  readonly #beta: Float64Array;
  /** Xᵀr, but for the pending changes. */
  readonly #correlations: Float64Array;
  readonly #moments: Moments;
  readonly #penalty: Penalty;
  /** Changes of coefficients, and where the column of each starts in XᵀX. */
  readonly #pendingSteps = new Float64Array(BATCH);
  readonly #pendingColumns = new Int32Array(BATCH);

  constructor(beta: Float64Array, correlations: Float64Array, moments: Moments, penalty: Penalty) {
    this.#beta = beta;
    this.#correlations = correlations;
    this.#moments = moments;
    this.#penalty = penalty;
  }

  /** Updates each coefficient in turn. Returns the largest change over the largest coefficient. */
  sweep(): number {
    const beta = this.#beta;
    const correlations = this.#correlations;
    const steps = this.#pendingSteps;
    const columns = this.#pendingColumns;
    const { rows: size, data: xx } = this.#moments.xx;
    const { l1, l2, positive } = this.#penalty;
    const lowest = positive ? 0 : -Infinity;
    let pending = 0;
    let largestStep = 0;
    let largestValue = 0;
    for (let j = 0; j < size; j++) {
      let correlation = correlations[j];
      for (let k = 0; k < pending; k++) correlation -= steps[k] * xx[columns[k] + j];
      const old = beta[j];
      // The usual case, and always that of a constant column: a zero that stays zero.
      if (old === 0 && Math.abs(correlation) <= l1) continue;

      const square = xx[j * size + j];
      const value = Math.max(softThreshold(correlation + square * old, l1) / (square + l2), lowest);
      beta[j] = value;
      largestValue = Math.max(largestValue, Math.abs(value));
      largestStep = Math.max(largestStep, Math.abs(value - old));
      steps[pending] = value - old;
      columns[pending] = j * size;
      pending = (pending + 1) % BATCH;
      if (pending === 0) this.#applyPending();
    }
    if (pending > 0) {
      for (let k = pending; k < BATCH; k++) steps[k] = 0;
      this.#applyPending();
    }
    return largestValue === 0 ? 0 : largestStep / largestValue;
  }

  /** An upper bound on how far the objective is from its minimum. */
  dualityGap(): number {
    const beta = this.#beta;
    const correlations = this.#correlations;
    const { xy, yy } = this.#moments;
    const { l1, l2, positive } = this.#penalty;
    let steepest = 0;
    let squaredSlopes = 0;
    let absoluteSum = 0;
    for (let j = 0; j < beta.length; j++) {
      const slope = correlations[j] - l2 * beta[j];
      steepest = Math.max(steepest, positive ? slope : Math.abs(slope));
      if (!positive || beta[j] > 0 || slope > 0) squaredSlopes += slope * slope;
      absoluteSum += Math.abs(beta[j]);
    }
    // Without an l1 the lasso's gap never closes, but the objective is then strongly convex.
    if (l1 === 0) return squaredSlopes / (2 * l2);
    const residualsTimesY = yy - dot(beta, xy);
    const squares = residualsTimesY - dot(beta, correlations) + l2 * dot(beta, beta);
    const scale = steepest > l1 ? l1 / steepest : 1;
    return 0.5 * (1 + scale * scale) * squares + l1 * absoluteSum - scale * residualsTimesY;
  }

  /** Nearly all the time goes here. A batch rounds just as its changes would one by one. */
  #applyPending(): void {
    const correlations = this.#correlations;
    const xx = this.#moments.xx.data;
    const steps = this.#pendingSteps;
    const columns = this.#pendingColumns;
    const s0 = steps[0];
    const s1 = steps[1];
    const s2 = steps[2];
    const s3 = steps[3];
    const c0 = columns[0];
    const c1 = columns[1];
    const c2 = columns[2];
    const c3 = columns[3];
    for (let i = 0; i < correlations.length; i++) {
      correlations[i] =
        correlations[i] - s0 * xx[c0 + i] - s1 * xx[c1 + i] - s2 * xx[c2 + i] - s3 * xx[c3 + i];
    }
  }
}

function softThreshold(value: number, threshold: number): number {
  if (value > threshold) return value - threshold;
  return value < -threshold ? value + threshold : 0;
}
