import { type Sweeps, withSweeps } from "@foresail/linalg/internal";
import type { Moments } from "../moments.js";
import type { StoppingRule } from "../stopping-rule.js";
import { dualityGap, type Penalty } from "./duality-gap.js";
import { type Screen, screen } from "./screening.js";

/** The fewest columns out of use that a screen keeps. */
const FEWEST_SPARES = 32;

/** A screen repays the work of making it if it holds for about this many sweeps for each spare. */
const SWEEPS_PER_SPARE = 2;

/**
 * Cyclic coordinate descent on XᵀX (Friedman, Hastie and Tibshirani, 2010), from `beta` and in
 * place. Returns whether it converged. On nearly collinear columns the result depends on where the
 * descent stops, so the order of the updates and the stopping rule are exactly scikit-learn's. The
 * only turns that it skips are those that are sure to leave a coefficient at 0.
 */
export function descend(
  beta: Float64Array,
  moments: Moments,
  penalty: Penalty,
  rule: StoppingRule,
): boolean {
  const descent = new Descent(beta, moments, penalty, rule);
  let spares = FEWEST_SPARES;
  while (!descent.hasConverged && descent.sweeps < rule.maxIter) {
    const enough = SWEEPS_PER_SPARE * spares;
    // A wide screen would hold for good, and keep the sweeps slow after the steps have shrunk.
    const lasted = descent.run(spares, spares > FEWEST_SPARES ? enough : Infinity);
    spares = lasted < enough ? 2 * spares : Math.max(FEWEST_SPARES, spares / 2);
  }
  return descent.hasConverged;
}

class Descent {
  sweeps = 0;
  hasConverged = false;
  readonly #beta: Float64Array;
  readonly #moments: Moments;
  readonly #penalty: Penalty;
  readonly #rule: StoppingRule;

  constructor(beta: Float64Array, moments: Moments, penalty: Penalty, rule: StoppingRule) {
    this.#beta = beta;
    this.#moments = moments;
    this.#penalty = penalty;
    this.#rule = rule;
  }

  /** Screens the columns, and sweeps while that holds. Returns how many sweeps it made. */
  run(spares: number, mostSweeps: number): number {
    const beta = this.#beta;
    const { xx, squares } = this.#moments;
    const correlations = correlationsAt(beta, this.#moments);
    const kept = screen({ beta, correlations, squares }, this.#penalty.l1, spares);
    const first = this.sweeps;
    const last = Math.min(first + mostSweeps, this.#rule.maxIter);
    const start = { symmetric: xx, members: kept.members, x: beta, residual: correlations };
    const values = withSweeps(start, (state) => this.#sweepWithin(kept, state, last));
    for (let k = 0; k < values.length; k++) beta[kept.members[k]] = values[k];
    return this.sweeps - first;
  }

  /** Returns the members' values after the last sweep that stayed within the screen's radius. */
  #sweepWithin({ members, radius }: Screen, state: Sweeps, last: number): Float64Array {
    const { l1, l2, positive } = this.#penalty;
    const { maxIter, tol } = this.#rule;
    const { xy, yy } = this.#moments;
    const target = { xy: new Float64Array(members.map((j) => xy[j])), yy };
    const values = state.x.slice();
    while (!this.hasConverged && this.sweeps < last) {
      const change = state.sweep(l1, l2, positive ? 0 : -Infinity);
      if (state.farthest() > radius) break;
      values.set(state.x);
      this.sweeps++;
      const isSettled = change < tol || this.sweeps === maxIter;
      this.hasConverged = isSettled && dualityGap(state, target, this.#penalty) <= tol * yy;
    }
    return values;
  }
}

/** Xᵀr. */
function correlationsAt(beta: Float64Array, { xx, xy }: Moments): Float64Array {
  const { rows, data } = xx;
  const correlations = xy.slice();
  for (let j = 0; j < rows; j++) {
    const value = beta[j];
    if (value === 0) continue;
    for (let i = 0; i < rows; i++) correlations[i] -= value * data[j * rows + i];
  }
  return correlations;
}
