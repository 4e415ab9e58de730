import { fromColumns, type Matrix } from "@foresail/linalg";
import type { Fold } from "../folds.js";
import { known, lazy } from "../lazy.js";
import { sumOf } from "../moments.js";
import { type ColumnEquations, normalEquations, RowEquations } from "../normal-equations.js";
import { type Spectrum, solve, spectrumFromRows } from "../spectrum.js";

/** A penalty of this share of the trace of XᵀX is a thousand times its rounding error, or more. */
const SAFE_PENALTY = 1e-13;

/** Where rows depend on each other, solving XXᵀ + αI loses digits in the predictions too. */
const SAFE_PENALTY_FOR_ROWS = 1e-11;

/** Fits some rows for a list of penalties, in the cheapest way that is accurate for all of them. */
export class RidgeSolver {
  readonly alphas: readonly number[];
  /** Null if a penalty is too small for them to be solved as they are, as on unscaled columns. */
  readonly equations: ColumnEquations | RowEquations | null;
  readonly spectrum: () => Spectrum;

  constructor(fold: Fold, alphas: readonly number[]) {
    const share = alphas.reduce((a, b) => Math.min(a, b)) / sumOf(fold.moments.squares);
    this.alphas = alphas;
    if (share > SAFE_PENALTY) {
      const equations = normalEquations(fold);
      const isSafe = !(equations instanceof RowEquations) || share > SAFE_PENALTY_FOR_ROWS;
      this.equations = isSafe ? equations : null;
      this.spectrum = lazy(equations.spectrum.bind(equations));
    } else {
      this.equations = null;
      this.spectrum = known(spectrumFromRows(fold.rows(), fold.moments));
    }
  }

  /** A column of coefficients for each penalty. */
  path(): Matrix {
    const { alphas, equations } = this;
    return equations?.solve(alphas) ?? fromColumns(alphas.map((a) => solve(this.spectrum(), a)));
  }
}
