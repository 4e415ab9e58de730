import {
  addScaled,
  columnOf,
  dot,
  type Matrix,
  multiply,
  solveShifted,
  zeros,
} from "@foresail/linalg";
import { bestOf, type Fold, type Folds, type HeldOut } from "./folds.js";
import { centerAndWeigh, diagonalOf, type Moments, meanOf } from "./moments.js";
import type { Problem } from "./problem.js";
import { type Spectrum, solve, spectrumFromRows } from "./spectrum.js";
import { VaryingColumns } from "./varying-columns.js";

/** A penalty of this share of the trace of XᵀX is a thousand times its rounding error, or more. */
const SAFE_PENALTY = 1e-13;

/** Whether XᵀX is accurate enough for these penalties. With large, unscaled columns it is not. */
export function momentsSuffice(moments: Moments, alphas: readonly number[]): boolean {
  const trace = diagonalOf(moments.xx).reduce((sum, square) => sum + square, 0);
  return alphas.every((alpha) => alpha > SAFE_PENALTY * trace);
}

/** The penalty with the highest mean R² on the held-out blocks. */
export function searchByFolds(folds: Folds, alphas: readonly number[]): number {
  const scores = folds.evaluate((fold) => ridgePath(fold, alphas)).map(rSquared);
  return bestOf(alphas, (k) => -scores.reduce((sum, block) => sum + block[k], 0));
}

/** The penalty of least Σ(rᵢ/(1 − hᵢ))², which is the leave-one-out error without any refit. */
export function searchByLeaveOneOut(
  problem: Problem,
  fit: { readonly moments: Moments; readonly spectrum: Spectrum },
  alphas: readonly number[],
): number {
  const { values, vectors, projection } = fit.spectrum;
  const { x, y } = centerAndWeigh(problem);
  const rotated = multiply(x, vectors);
  const squared = { ...rotated, data: rotated.data.map((value) => value * value) };
  const perAlpha = (numerators: Float64Array): Matrix =>
    columnPerAlpha(alphas, (alpha) => numerators.map((top, k) => top / (values[k] + alpha)));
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
    return dot(errors, errors);
  });
}

function ridgePath({ moments, rows }: Fold, alphas: readonly number[]): Matrix {
  if (momentsSuffice(moments, alphas)) {
    const varying = new VaryingColumns(moments);
    return varying.expand(solveShifted(varying.xx, varying.xy, alphas));
  }
  const spectrum = spectrumFromRows(rows(), moments);
  return columnPerAlpha(alphas, (alpha) => solve(spectrum, alpha));
}

/** As in scikit-learn, a constant block scores 1 if it is predicted exactly, and otherwise 0. */
function rSquared({ y, squaredErrors }: HeldOut): Float64Array {
  const mean = meanOf(y, null);
  const spread = y.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return squaredErrors.map((error) => (spread > 0 ? 1 - error / spread : Number(error === 0)));
}

function columnPerAlpha(alphas: readonly number[], make: (alpha: number) => Float64Array): Matrix {
  const columns = alphas.map(make);
  const matrix = zeros(columns[0].length, columns.length);
  for (const [k, column] of columns.entries()) columnOf(matrix, k).set(column);
  return matrix;
}
