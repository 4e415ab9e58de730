import { param } from "@foresail/core";
import { known } from "../lazy.js";
import { withLeverage } from "../leverage.js";
import {
  fitInterceptParam,
  type LinearFit,
  LinearRegressor,
  modelThrough,
} from "../linear-regressor.js";
import { decompose, solveMinimumNorm } from "../minimum-norm.js";
import type { TrainingData } from "../read-input.js";

const leastSquaresParams = {
  /** Whether to fit an intercept, which does not count towards the norm. */
  fitIntercept: fitInterceptParam,
  /** Whether `errorScale` allows for the uncertainty of the coefficients. If not, it is 1. */
  leverage: param.boolean().default(true),
};

/** Least squares. Where columns depend on each other, it gives the solution of least norm. */
export class LeastSquares extends LinearRegressor<typeof leastSquaresParams, LinearFit> {
  static readonly id = "LeastSquares";
  static readonly params = leastSquaresParams;

  override get takesWeights(): boolean {
    return true;
  }

  protected learn(data: TrainingData): LinearFit {
    const { fitIntercept, leverage } = this.params;
    const problem = { ...data, fitIntercept };
    const { coefficients, moments, spectrum } = solveMinimumNorm(problem);
    const model = modelThrough(moments.means, coefficients);
    if (!leverage) return { model, leverage: null };
    return withLeverage(
      { model },
      { problem, moments, spectrum: known(spectrum), alpha: 0 },
      (rows, sums) => known(decompose(rows, sums)),
    );
  }
}
