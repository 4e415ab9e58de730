import { type ParamValues, param } from "@foresail/core";
import { type Matrix, QuantileRegression } from "@foresail/regression";
import { type Bounds, levelsFor, quantilesParam } from "./levels.js";

export const quantileIntervalParams = {
  /** The levels of the bounds, as its first and last. By default they lie evenly about 0.5. */
  quantiles: quantilesParam,
  /** Whether to regress the residuals and add the forecast, in place of regressing the target. */
  isResidualBased: param.boolean().default(false),
};

/** Rows of the design, each with a value. */
interface Rows {
  readonly x: Matrix;
  readonly values: Float64Array;
}

/** Bounds from one unpenalised quantile regression for each, on the forecast's own design. */
export function quantileBounds(
  training: Rows & { readonly y: Float64Array },
  predicted: Rows,
  settings: ParamValues<typeof quantileIntervalParams> & { readonly coverage: number },
): Bounds {
  const { isResidualBased, quantiles, coverage } = settings;
  const y = isResidualBased ? training.y.map((each, i) => each - training.values[i]) : training.y;
  const [first, second] = levelsFor(coverage, quantiles).map((quantile) => {
    const line = new QuantileRegression({ quantile }).fit(training.x, y).predict(predicted.x);
    return isResidualBased ? line.map((each, i) => each + predicted.values[i]) : line;
  });
  // Separate fits can cross where they extrapolate. Sorting them only ever brings them nearer the
  // truth (Chernozhukov, Fernández-Val and Galichon 2010).
  return {
    lower: first.map((each, i) => Math.min(each, second[i])),
    upper: first.map((each, i) => Math.max(each, second[i])),
  };
}
