import { type ParamValues, param } from "@foresail/core";
import { type AnyRegressor, Lasso, LeastSquares, Ridge } from "@foresail/regression";

/** Rows with missing values are always left out, so `missing: "drop"` only says what happens. */
const leastSquaresParams = { missing: param.oneOf("drop").default("drop") };

export const fitAlgorithmParams = {
  /** The regression, with its settings under scikit-learn's names. */
  fitAlgorithmDict: param
    .variants(
      "fitAlgorithm",
      {
        ridge: { fitAlgorithmParams: param.object(Ridge.params).orNull().default({}) },
        lasso: { fitAlgorithmParams: param.object(Lasso.params).orNull().default({}) },
        linear: { fitAlgorithmParams: param.object(leastSquaresParams).orNull().default({}) },
      },
      "ridge",
    )
    .default({}),
};

export type FitAlgorithm = ParamValues<typeof fitAlgorithmParams>["fitAlgorithmDict"];

export function createRegressor(choice: FitAlgorithm): AnyRegressor {
  switch (choice.fitAlgorithm) {
    case "ridge":
      return new Ridge(choice.fitAlgorithmParams ?? {});
    case "lasso":
      return new Lasso(choice.fitAlgorithmParams ?? {});
    case "linear":
      // The design's own Intercept column serves, and counts in the minimum norm.
      return new LeastSquares({ fitIntercept: false });
  }
}

/** Greykite drops the waves that repeat others for these algorithms only. */
export function sparesRedundantWaves({
  fitAlgorithmDict,
}: ParamValues<typeof fitAlgorithmParams>): boolean {
  return ["linear", "statsmodels_wls", "statsmodels_gls"].includes(fitAlgorithmDict.fitAlgorithm);
}
