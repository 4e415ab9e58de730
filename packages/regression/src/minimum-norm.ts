import { warn } from "@foresail/core";
import { columnOf, fromColumns, transposeTimesVector } from "@foresail/linalg";
import { addScaled } from "@foresail/linalg/internal";
import { type Moments, momentsOf, sumsAbout } from "./moments.js";
import { normalEquations } from "./normal-equations.js";
import type { Problem } from "./problem.js";
import { residualsOf } from "./residuals.js";
import { type Spectrum, solve, spectrumFromRows, truncate } from "./spectrum.js";

// Shares of the largest eigenvalue of XᵀX. Between the first two, XᵀX cannot tell a weak direction
// from a dependence. The third is a singular value of 1e-10 of the largest.
const SURELY_ZERO = 1e-14;
const SURELY_REAL = 1e-10;
const SMALLEST_FROM_ROWS = 1e-20;

interface Solution {
  readonly coefficients: Float64Array;
  readonly moments: Moments;
  readonly spectrum: Spectrum;
}

/** Of all the coefficients with the least squared error, those of least norm. */
export function solveMinimumNorm(problem: Problem): Solution {
  const moments = momentsOf(problem);
  const spectrum = decompose(problem, moments);
  const coefficients = solve(spectrum, 0);
  const solution = { coefficients, moments, spectrum };
  if (isWellConditioned(spectrum)) refine(solution, problem);
  return solution;
}

/** The directions that the data determine. */
export function decompose(problem: Problem, moments: Moments): Spectrum {
  const quick = normalEquations({ moments, rows: () => problem }).spectrum();
  const { squares } = moments;
  const firstBelow = (share: number): number =>
    squares.findIndex((square) => square > 0 && square < share * quick.values[0]);

  // A column far smaller than the others can fall below the doubtful band and pass for dependent.
  const kept = truncate(quick, SURELY_ZERO);
  if (isWellConditioned(kept) && firstBelow(SURELY_REAL) < 0) return kept;

  const lost = firstBelow(SMALLEST_FROM_ROWS);
  if (lost >= 0) {
    const finding = `Column ${lost} of x is too small beside the others to be fitted.`;
    warn("UNEVEN_SCALES", `${finding} Bring the columns to similar scales.`);
  }
  return truncate(spectrumFromRows(problem, moments), SMALLEST_FROM_ROWS);
}

function isWellConditioned({ values }: Spectrum): boolean {
  return values.every((value) => value >= SURELY_REAL * values[0]);
}

/** Fits the residuals once more, which wins back the digits that forming XᵀX lost. */
function refine({ coefficients, moments, spectrum }: Solution, problem: Problem): void {
  const { means } = moments;
  const residuals = residualsOf(problem, means, fromColumns([coefficients])).data;
  const slopes = means.x.map(
    (mean, j) => sumsAbout(mean, columnOf(problem.x, j), residuals, problem.weights).products,
  );
  const projection = transposeTimesVector(spectrum.vectors, slopes);
  addScaled(coefficients, 1, solve({ ...spectrum, projection }, 0));
}
