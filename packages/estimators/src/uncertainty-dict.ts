import { ForesailError, param } from "@foresail/core";
import { levelsFor, spanOf } from "./regression/levels.js";
import { quantileIntervalParams } from "./regression/quantile-intervals.js";
import { residualParams } from "./regression/residual-model.js";

const USUAL_COVERAGE = 0.95;
const RESIDUALS = "simple_conditional_residuals";

const byResiduals = { [RESIDUALS]: { params: param.object(residualParams).default({}) } };
const byQuantiles = {
  quantile_regression: { params: param.object(quantileIntervalParams).default({}) },
};

/** Greykite's `uncertainty_dict`, for a model that has no design to regress quantiles on. */
export const residualsDictParam = param
  .oneOf("auto")
  .or(param.variants("uncertaintyMethod", byResiduals, RESIDUALS))
  .orNull();

/** Greykite's `uncertainty_dict`, with both its methods. */
export const uncertaintyDictParam = param
  .oneOf("auto")
  .or(param.variants("uncertaintyMethod", { ...byResiduals, ...byQuantiles }, RESIDUALS))
  .orNull();

type UncertaintyDict =
  { readonly params: { readonly quantiles: readonly number[] | null } } | "auto" | null;

/** The coverage of the intervals, which either parameter may set, or null if they are off. */
export function impliedCoverage(setting: UncertaintyDict, coverage: number | null): number | null {
  if (setting === null) return coverage;
  if (setting === "auto") return coverage ?? USUAL_COVERAGE;
  const { quantiles } = setting.params;
  if (coverage !== null) return spanOf(levelsFor(coverage, quantiles));
  if (quantiles !== null) return spanOf(quantiles);
  throw new ForesailError(
    "INVALID_PARAMETER",
    "uncertaintyDict says nothing of the intervals' width. Give it quantiles, or set a coverage.",
    { option: "coverage" },
  );
}
