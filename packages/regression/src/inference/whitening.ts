import { Cholesky, columnOf, fromColumns, type Matrix, zeros } from "@foresail/linalg";
import { addScaled, dot } from "@foresail/linalg/internal";
import { GeneralizedLeastSquares } from "../least-squares/generalized-least-squares.js";
import type { AnyRegressor } from "../regressor.js";

/** Turns a column into one whose errors the fit takes to be independent and of equal variance. */
export type Whiten = (column: Float64Array) => Float64Array;

/** A design on which the fit is plain least squares without an intercept. */
export interface WhiteDesign {
  readonly x: Matrix;
  /** The weighted means that were taken out, or zeros without an intercept. */
  readonly means: Float64Array;
  /** The squared length of the whitened column of ones. */
  readonly weight: number;
}

export function byWeights(weights: Float64Array | null): Whiten {
  if (!weights) return (column) => column;
  const roots = weights.map(Math.sqrt);
  return (column) => column.map((value, row) => value * roots[row]);
}

/** How the regressor weighs its errors. */
export function whitenerOf(regressor: AnyRegressor, weights: Float64Array | null): Whiten {
  const sigma = regressor instanceof GeneralizedLeastSquares ? regressor.params.sigma : null;
  if (sigma === null || typeof sigma === "number") return byWeights(weights);
  const rows = sigma.map((row) => Float64Array.from([row].flat()));
  if (rows[0].length === 1) return byWeights(Float64Array.from(rows, ([variance]) => 1 / variance));
  const factor = Cholesky.of(fromColumns(rows), 0);
  return (column) => factor.solveLower(column);
}

export function whitenDesign(x: Matrix, whiten: Whiten, centered: boolean): WhiteDesign {
  const ones = whiten(new Float64Array(x.rows).fill(1));
  const weight = dot(ones, ones);
  const white = zeros(x.rows, x.columns);
  const means = new Float64Array(x.columns);
  for (let j = 0; j < x.columns; j++) {
    // Measured from its first value, a constant column comes out as exactly 0.
    const origin = centered ? x.data[j * x.rows] : 0;
    const column = columnOf(white, j);
    column.set(whiten(columnOf(x, j).map((value) => value - origin)));
    const shift = centered ? dot(ones, column) / weight : 0;
    addScaled(column, -shift, ones);
    means[j] = origin + shift;
  }
  return { x: white, means, weight };
}
