import { ForesailError, param } from "@foresail/core";
import { fitInterceptParam, type LinearFit, LinearRegressor } from "../linear-regressor.js";
import { withoutIdleRows } from "../problem.js";
import { checkLength, type TrainingData } from "../read-input.js";
import { solvePenalized } from "./penalized.js";
import { solveByReweighting } from "./reweighting.js";

const weightsParam = param.list(param.number({ min: 0 })).orNull();

const quantileParams = {
  /** The share of the rows that the fit leaves below it. */
  quantile: param.number({ above: 0, below: 1 }).default(0.5),
  /** The penalty on Σ|β|. Above 0 the fit is exact; at 0 it is by reweighted least squares. */
  alpha: param.number({ min: 0 }).default(0),
  /** The most rounds of reweighting. */
  maxIter: param.integer({ min: 1 }).default(100),
  /** The relative change of every coefficient at which reweighting stops. */
  tol: param.number({ min: 0 }).default(0.01),
  /** Whether to fit an intercept, which is not penalised. */
  fitIntercept: fitInterceptParam,
  /** A weight for each row's loss. It multiplies any weights given to `fit`. */
  sampleWeight: weightsParam,
  /** A multiple of `alpha` for each column. 0 leaves a column free. */
  featureWeight: weightsParam,
  /** Whether to minimise the percentage error: the quantile is then 0.5, and rows weigh 1/|y|. */
  optimizeMape: param.boolean().default(false),
};

/** Minimises the sum of the pinball losses plus α‖β‖₁, and so predicts a quantile of y. */
export class QuantileRegression extends LinearRegressor<typeof quantileParams, LinearFit> {
  static readonly id = "QuantileRegression";
  static readonly params = quantileParams;

  override get takesWeights(): boolean {
    return true;
  }

  protected learn(data: TrainingData): LinearFit {
    const { alpha, featureWeight, fitIntercept, optimizeMape } = this.params;
    const quantile = optimizeMape ? 0.5 : this.params.quantile;
    if (featureWeight)
      checkLength("QuantileRegression.featureWeight", featureWeight, data.x, "column");
    const problem = withoutIdleRows({ ...data, fitIntercept, weights: this.#weights(data) });
    if (problem.y.length === 0) {
      const reason = "QuantileRegression.sampleWeight leaves no row to fit. Give some more weight.";
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    const penalties = Float64Array.from(
      { length: data.x.columns },
      (_, j) => alpha * (featureWeight?.[j] ?? 1),
    );
    const model =
      alpha > 0
        ? solvePenalized(problem, quantile, penalties)
        : solveByReweighting(problem, quantile, this.params);
    return { model, leverage: null };
  }

  #weights({ x, y, weights }: TrainingData): Float64Array {
    const { sampleWeight, optimizeMape } = this.params;
    if (sampleWeight) checkLength("QuantileRegression.sampleWeight", sampleWeight, x, "row");
    return y.map((value, row) => {
      const weight = (weights?.[row] ?? 1) * (sampleWeight?.[row] ?? 1);
      if (!optimizeMape || weight === 0) return weight;
      if (value !== 0) return weight / Math.abs(value);
      const reason = `Row ${row} of y is 0, which has no percentage error.`;
      throw new ForesailError("INVALID_DATA", `${reason} Leave it out, or turn optimizeMape off.`);
    });
  }
}
