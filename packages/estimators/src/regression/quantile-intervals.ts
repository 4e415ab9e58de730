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

/** Fits an unpenalised quantile regression for each bound, on the forecast's own design. */
export function quantileBounds(
  training: Rows & { readonly y: Float64Array },
  settings: ParamValues<typeof quantileIntervalParams> & { readonly coverage: number },
): (predicted: Rows) => Bounds {
  const { isResidualBased, quantiles, coverage } = settings;
  const y = isResidualBased ? training.y.map((each, i) => each - training.values[i]) : training.y;
  const fits = levelsFor(coverage, quantiles).map((quantile) =>
    new QuantileRegression({ quantile }).fit(training.x, y),
  );
  return ({ x, values }) => {
    const [first, second] = fits.map((fit) =>
      fit.predict(x).map((each, i) => (isResidualBased ? each + values[i] : each)),
    );
    // Separate fits can cross where they extrapolate. Sorting them only ever brings them nearer the
    // truth (Chernozhukov, Fernández-Val and Galichon 2010).
    return {
      lower: first.map((each, i) => Math.min(each, second[i])),
      upper: first.map((each, i) => Math.max(each, second[i])),
    };
  };
}
