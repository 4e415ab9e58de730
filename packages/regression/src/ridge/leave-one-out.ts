import {
  fromColumns,
  type Matrix,
  multiply,
  symmetricEigen,
  transposeTimesVector,
} from "@foresail/linalg";
import type { Moments } from "../moments.js";
import { RowEquations } from "../normal-equations.js";
import type { Problem } from "../problem.js";
import { residualsOf } from "../residuals.js";
import { scaleColumnsInPlace } from "../scaling.js";
import { solve } from "../spectrum.js";
import type { RidgeSolver } from "./ridge-solver.js";

/** Ridge fits, with a column for each penalty. */
interface Trials {
  /** The coefficients of the fit to all rows. */
  readonly path: Matrix;
  /** The error of each row when the others are fitted, times the root of its weight. */
  readonly errors: Matrix;
}

/** The errors are rᵢ/(1 − hᵢ), where h is the diagonal of the hat matrix. They need no refit. */
export function leaveOneOut(problem: Problem, moments: Moments, solver: RidgeSolver): Trials {
  const { alphas, equations } = solver;
  const { path, residuals, rests } =
    equations instanceof RowEquations
      ? fitByRows(equations, alphas)
      : fitByColumns(problem, moments, solver);
  const { rows, data } = residuals;
  const { weights } = problem;
  const interceptShare = problem.fitIntercept ? 1 / moments.weight : 0;
  for (let top = 0; top < data.length; top += rows) {
    for (let i = 0; i < rows; i++) {
      data[top + i] /= rests.data[top + i] - interceptShare * (weights ? weights[i] : 1);
    }
  }
  return { path, errors: residuals };
}

interface Fits {
  readonly path: Matrix;
  /** Times the roots of the weights. */
  readonly residuals: Matrix;
  /** 1 − h, but for the part of h that is due to the intercept. */
  readonly rests: Matrix;
}

/** h is the diagonal of X(XᵀX + αI)⁻¹Xᵀ. */
function fitByColumns(problem: Problem, { means }: Moments, solver: RidgeSolver): Fits {
  const { alphas } = solver;
  const spectrum = solver.spectrum();
  const path = fromColumns(alphas.map((alpha) => solve(spectrum, alpha)));
  const residuals = residualsOf(problem, means, path);
  const rotated = multiply(problem.x, spectrum.vectors, { offsets: means.x });
  const rests = inverseForms(rotated, spectrum.values, alphas);
  const { rows } = residuals;
  for (let at = 0; at < rests.data.length; at++) {
    const weight = problem.weights ? problem.weights[at % rows] : 1;
    residuals.data[at] *= Math.sqrt(weight);
    rests.data[at] = 1 - weight * rests.data[at];
  }
  return { path, residuals, rests };
}

/** I − H is α(XXᵀ + αI)⁻¹. */
function fitByRows(equations: RowEquations, alphas: readonly number[]): Fits {
  const { values, vectors } = symmetricEigen(equations.products);
  const projection = transposeTimesVector(vectors, equations.y);
  const residuals = fromColumns(alphas.map((a) => solve({ values, vectors, projection }, a)));
  const path = equations.combineRows(residuals);
  const rests = inverseForms(vectors, values, alphas);
  for (const each of [residuals, rests]) scaleColumnsInPlace(each, Float64Array.from(alphas));
  return { path, residuals, rests };
}

/** Σₖ zₖ²/(valuesₖ + α) for each row z and each α. It overwrites the rows. */
function inverseForms(rotated: Matrix, values: Float64Array, alphas: readonly number[]): Matrix {
  const { data } = rotated;
  for (let at = 0; at < data.length; at++) data[at] *= data[at];
  const inverses = alphas.map((alpha) => values.map((value) => 1 / (value + alpha)));
  return multiply(rotated, fromColumns(inverses));
}
