import { warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { type Matrix, multiply, transpose, triangularFactor } from "@foresail/linalg";
import { type Moments, momentsOf } from "./moments.js";
import { centerColumns, type Problem } from "./problem.js";
import { type Spectrum, truncate } from "./spectrum.js";

/** What it takes to find ℓ, the variance of a prediction as a multiple of that of the noise. */
export interface Leverage {
  readonly rows: number;
  /** The effective number of parameters, the intercept included. */
  readonly parameters: number;
  /** The part of ℓ that is due to the intercept. */
  readonly base: number;
  readonly means: Float64Array;
  /** ℓ = base + ‖(x − means)ᵀ·root‖². It is triangular, which about halves its saved size. */
  readonly root: Matrix;
}

interface SolvedProblem {
  readonly problem: Problem;
  readonly moments: Moments;
  readonly spectrum: Spectrum;
  readonly alpha: number;
}

/**
 * With M = (XᵀX + αI)⁻¹, the fit has trace(M·XᵀX) parameters and ℓ = xᵀM·XᵀX·Mx. Weights say how
 * much a row matters, not how noisy it is, so a weighted design is decomposed again without them.
 */
export function leverageOf(
  solved: SolvedProblem,
  decompose: (problem: Problem, moments: Moments) => Spectrum,
): Leverage {
  const { problem, alpha } = solved;
  const plain = { ...problem, weights: null };
  const moments = problem.weights ? momentsOf(plain) : solved.moments;
  const { values, vectors } = truncate(
    problem.weights ? decompose(plain, moments) : solved.spectrum,
    0,
  );

  const scales = values.map((value) => Math.sqrt(value) / (value + alpha));
  const scaled = transpose(vectors);
  for (let at = 0; at < scaled.data.length; at++) scaled.data[at] *= scales[at % scaled.rows];
  const intercepts = problem.fitIntercept ? 1 : 0;
  return {
    rows: problem.x.rows,
    parameters: values.reduce((sum, value) => sum + value / (value + alpha), intercepts),
    base: intercepts / problem.x.rows,
    means: moments.means.x,
    root: transpose(triangularFactor(scaled)),
  };
}

/** √((n − 1)/(n − p)·(1 + ℓ)) for each row. */
export function errorFactors(x: Matrix, leverage: Leverage): Float64Array {
  const { columns, data } = multiply(centerColumns(x, leverage.means), leverage.root);
  const variances = new Float64Array(x.rows).fill(1 + leverage.base);
  for (let k = 0; k < columns; k++) {
    for (let i = 0; i < x.rows; i++) variances[i] += data[k * x.rows + i] ** 2;
  }
  const correction = overfitCorrection(leverage);
  return variances.map((variance) => Math.sqrt(correction * variance));
}

/** Residuals understate the noise, the more so the more parameters were fitted to it. */
function overfitCorrection({ rows, parameters }: Leverage): number {
  if (Math.round(parameters) < rows) return (rows - 1) / (rows - parameters);
  warn(
    "NO_DEGREES_OF_FREEDOM",
    `The model has as many parameters as its ${countOf(rows, "row")}, so its intervals are too ` +
      "narrow. Use fewer columns, more rows or a larger penalty.",
  );
  return 1;
}
