import {
  addScaled,
  columnOf,
  fromColumns,
  type Matrix,
  multiply,
  solveShifted,
} from "@foresail/linalg";
import type { Fold, Folds } from "./folds.js";
import { centerAndWeigh, diagonalOf, type Moments } from "./moments.js";
import type { Problem } from "./problem.js";
import { bestOf, bestOnBlocks, losses, type Scoring } from "./scoring.js";
import { type Spectrum, solve, spectrumFromRows } from "./spectrum.js";
import { VaryingColumns } from "./varying-columns.js";

/** A penalty of this share of the trace of XᵀX is a thousand times its rounding error, or more. */
const SAFE_PENALTY = 1e-13;

export interface RidgeSearch {
  readonly alphas: readonly number[];
  /** Null is R² on blocks, and the squared error when one row is left out at a time. */
  readonly scoring: Scoring | null;
}

/** Whether XᵀX is accurate enough for these penalties. With large, unscaled columns it is not. */
export function momentsSuffice(moments: Moments, alphas: readonly number[]): boolean {
  const trace = diagonalOf(moments.xx).reduce((sum, square) => sum + square, 0);
  return alphas.every((alpha) => alpha > SAFE_PENALTY * trace);
}

/** The penalty with the best mean score on the held-out blocks. */
export function searchByFolds(folds: Folds, { alphas, scoring }: RidgeSearch): number {
  const blocks = folds.evaluate((fold) => ridgePath(fold, alphas));
  return bestOnBlocks(alphas, blocks, scoring ?? "r2");
}

/** The penalty with the best leave-one-out errors. They are rᵢ/(1 − hᵢ), without any refit. */
export function searchByLeaveOneOut(
  problem: Problem,
  fit: { readonly moments: Moments; readonly spectrum: Spectrum },
  { alphas, scoring }: RidgeSearch,
): number {
  const { values, vectors, projection } = fit.spectrum;
  const { x, y } = centerAndWeigh(problem);
  const rotated = multiply(x, vectors);
  const squared = { ...rotated, data: rotated.data.map((value) => value * value) };
  const perAlpha = (numerators: Float64Array): Matrix =>
    fromColumns(alphas.map((alpha) => numerators.map((top, k) => top / (values[k] + alpha))));
  const fitted = multiply(rotated, perAlpha(projection));
  const leverages = multiply(squared, perAlpha(values.map(() => 1)));
  const interceptShare = problem.fitIntercept ? 1 / fit.moments.weight : 0;

  return bestOf(alphas, (k) => {
    const residuals = y.slice();
    addScaled(residuals, -1, columnOf(fitted, k));
    const errors = columnOf(leverages, k).map((leverage, i) => {
      const ofIntercept = interceptShare * (problem.weights?.[i] ?? 1);
      return residuals[i] / (1 - ofIntercept - leverage);
    });
    return losses[scoring ?? "neg_mean_squared_error"](errors, problem.y);
  });
}

function ridgePath({ moments, rows }: Fold, alphas: readonly number[]): Matrix {
  if (momentsSuffice(moments, alphas)) {
    const varying = new VaryingColumns(moments);
    return varying.expand(solveShifted(varying.xx, varying.xy, alphas));
  }
  const spectrum = spectrumFromRows(rows(), moments);
  return fromColumns(alphas.map((alpha) => solve(spectrum, alpha)));
}
