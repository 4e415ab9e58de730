import { param, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { columnOf, type Matrix, zeros } from "@foresail/linalg";
import { descend } from "./coordinate-descent.js";
import { bestOf, Folds } from "./folds.js";
import {
  fitInterceptParam,
  LinearRegressor,
  modelThrough,
  type PenalizedFit,
  penaltiesParam,
  penaltyParam,
} from "./linear-regressor.js";
import { type Moments, momentsOf } from "./moments.js";
import type { Problem } from "./problem.js";
import type { TrainingData } from "./read-input.js";

/** Stands in for the grid when no column is correlated with y, and so any penalty will do. */
const NOMINAL_ALPHA = 1e-15;

const lassoParams = {
  /** A fixed penalty, which skips the search. Null chooses one by cross-validation. */
  alpha: penaltyParam.orNull(),
  /** The penalties to search. Null makes a grid from `nAlphas` and `eps`. */
  alphas: penaltiesParam.orNull(),
  /** The size of the grid, which goes down from the least penalty that zeroes every coefficient. */
  nAlphas: param.integer({ min: 1 }).default(100),
  /** The smallest penalty of the grid as a share of the largest. */
  eps: param.number({ above: 0, max: 1 }).default(1e-3),
  /** How many consecutive blocks of rows score the search. */
  cv: param.integer({ min: 2 }).default(5),
  /** The most sweeps over the columns for one penalty. */
  maxIter: param.integer({ min: 1 }).default(1000),
  /** The relative change of the coefficients, and duality gap, at which the descent stops. */
  tol: param.number({ min: 0 }).default(1e-4),
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
};

/** Minimises Σr²/(2n) + α‖β‖₁, and chooses α by cross-validation unless it is given. */
export class Lasso extends LinearRegressor<typeof lassoParams, PenalizedFit> {
  static readonly id = "Lasso";
  static readonly params = lassoParams;

  /** The penalty of the last fit. */
  get chosenAlpha(): number {
    return this.learned.alpha;
  }

  protected learn(data: TrainingData): PenalizedFit {
    const { alpha: fixed, fitIntercept, maxIter } = this.params;
    const problem = { ...data, fitIntercept };
    const { alpha, moments } =
      fixed === null ? this.#search(problem) : { alpha: fixed, moments: momentsOf(problem) };
    const coefficients = new Float64Array(data.x.columns);
    if (!this.#descend(coefficients, moments, alpha)) {
      const finding = `Lasso did not converge in ${countOf(maxIter, "sweep")}.`;
      warn("NOT_CONVERGED", `${finding} Raise maxIter or the penalty, or drop similar columns.`);
    }
    return { alpha, model: modelThrough(moments.means, coefficients), leverage: null };
  }

  /** The penalty with the least mean of the blocks' mean squared errors. */
  #search(problem: Problem): { alpha: number; moments: Moments } {
    const { cv } = this.params;
    const { rows } = problem.x;
    const folds = new Folds(problem, Math.min(cv, rows));
    const moments = folds.total();
    const alphas = this.#grid(moments);
    if (alphas.length === 1) return { alpha: alphas[0], moments };
    if (rows < cv) {
      const action = rows > 1 ? "left out one row at a time" : "took the largest penalty";
      warn("FEW_ROWS", `Lasso needs ${cv} rows for ${cv} folds but has ${rows}, so it ${action}.`);
    }
    const blocks = rows > 1 ? folds.evaluate((fold) => this.#path(fold.moments, alphas)) : [];
    const alpha = bestOf(alphas, (k) =>
      blocks.reduce((sum, { y, squaredErrors }) => sum + squaredErrors[k] / y.length, 0),
    );
    return { alpha, moments };
  }

  /** The penalties to try, from the largest down. */
  #grid({ xy, weight }: Moments): readonly number[] {
    const { alphas, nAlphas, eps } = this.params;
    if (alphas) return alphas.toSorted((a, b) => b - a);
    const steepest = xy.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    if (steepest === 0) return [NOMINAL_ALPHA];
    // Rounded up, so that no residue of a coefficient survives the largest penalty.
    const largest = (steepest / weight) * (1 + 2 * Number.EPSILON);
    const steps = Math.max(nAlphas - 1, 1);
    return Array.from({ length: nAlphas }, (_, k) => largest * eps ** (k / steps));
  }

  /** A column of coefficients for each penalty, each descent starting where the last ended. */
  #path(moments: Moments, alphas: readonly number[]): Matrix {
    const coefficients = new Float64Array(moments.xy.length);
    const path = zeros(coefficients.length, alphas.length);
    for (const [k, alpha] of alphas.entries()) {
      this.#descend(coefficients, moments, alpha);
      columnOf(path, k).set(coefficients);
    }
    return path;
  }

  #descend(coefficients: Float64Array, moments: Moments, alpha: number): boolean {
    return descend(coefficients, moments, { l1: alpha * moments.weight, l2: 0 }, this.params);
  }
}
