import { ForesailError, param } from "@foresail/core";
import { Cholesky, columnOf, fromColumns } from "@foresail/linalg";
import { addScaled, dot } from "@foresail/linalg/internal";
import {
  fitInterceptParam,
  type LinearFit,
  LinearRegressor,
  modelThrough,
} from "../linear-regressor.js";
import { solveMinimumNorm } from "../minimum-norm.js";
import { centerAndWeigh } from "../moments.js";
import type { Problem } from "../problem.js";
import { checkLength, type TrainingData } from "../read-input.js";
import type { LinearModel } from "../regressor.js";

/** The share of a variance that rounding may account for. */
const ROUNDING = 1e-12;

type Covariance = readonly (readonly number[])[];
type SigmaList = readonly (number | readonly number[])[];

const varianceParam = param.number({ above: 0 });

const generalizedParams = {
  /** The covariance of the errors: one variance for all rows, one for each, or a full matrix. */
  sigma: varianceParam
    .or(
      param
        .list(varianceParam.or(param.list(param.number())))
        .check(
          "be a list of variances or a symmetric matrix",
          (sigma) => isDiagonal(sigma) || isSymmetric(sigma),
        ),
    )
    .orNull(),
  /** Whether to fit an intercept, which does not count towards the norm. */
  fitIntercept: fitInterceptParam,
};

/** Minimises rᵀΣ⁻¹r for a known covariance Σ of the errors, and then the coefficients' norm. */
export class GeneralizedLeastSquares extends LinearRegressor<typeof generalizedParams, LinearFit> {
  static readonly id = "GeneralizedLeastSquares";
  static readonly params = generalizedParams;

  protected learn(data: TrainingData): LinearFit {
    const { sigma, fitIntercept } = this.params;
    return { model: solve({ ...data, fitIntercept }, sigma), leverage: null };
  }
}

function solve(problem: Problem, sigma: SigmaList | number | null): LinearModel {
  // A variance that all rows share cancels.
  if (sigma === null || typeof sigma === "number") return solveWeighted(problem, null);
  checkLength("GeneralizedLeastSquares.sigma", sigma, problem.x, "row");
  if (!isDiagonal(sigma)) return solveWhitened(problem, factorOf(sigma as Covariance));
  return solveWeighted(
    problem,
    Float64Array.from(sigma, (variance) => 1 / variance),
  );
}

function solveWeighted(problem: Problem, weights: Float64Array | null): LinearModel {
  const { moments, coefficients } = solveMinimumNorm({ ...problem, weights });
  return modelThrough(moments.means, coefficients);
}

/** With Σ = LLᵀ, the errors of L⁻¹y on L⁻¹X are independent. */
function solveWhitened(problem: Problem, factor: Cholesky): LinearModel {
  // Centring first leaves a constant column at exactly 0.
  const centered = centerAndWeigh(problem);
  const ones = factor.solveLower(new Float64Array(problem.x.rows).fill(1));
  /** Whitens a column in place, less its generalised mean, and returns that mean. */
  const whiten = (column: Float64Array): number => {
    column.set(factor.solveLower(column));
    const mean = problem.fitIntercept ? dot(ones, column) / dot(ones, ones) : 0;
    addScaled(column, -mean, ones);
    return mean;
  };
  const { x, y } = centered;
  const means = {
    x: centered.means.x.map((mean, j) => mean + whiten(columnOf(x, j))),
    y: centered.means.y + whiten(y),
  };
  const { coefficients } = solveMinimumNorm({ x, y, weights: null, fitIntercept: false });
  return modelThrough(means, coefficients);
}

function factorOf(sigma: Covariance): Cholesky {
  const factor = new Cholesky(fromColumns(sigma.map((row) => Float64Array.from(row))), ROUNDING);
  for (const row of sigma.keys()) {
    if (factor.add(row)) continue;
    throw new ForesailError(
      "INVALID_PARAMETER",
      `GeneralizedLeastSquares.sigma is not positive definite: row ${row} has no variance beyond ` +
        "what the earlier rows explain. Add to its diagonal.",
    );
  }
  return factor;
}

function isDiagonal(sigma: SigmaList): sigma is readonly number[] {
  return sigma.every((entry) => typeof entry === "number");
}

function isSymmetric(sigma: SigmaList): boolean {
  if (!sigma.every((row) => typeof row !== "number" && row.length === sigma.length)) return false;
  const matrix = sigma as Covariance;
  return matrix.every((row, i) =>
    row.every((entry, j) => Math.abs(entry - matrix[j][i]) <= ROUNDING * Math.abs(row[i])),
  );
}
