import { type AnyForecaster, ForesailError } from "@foresail/core";
import type { ParameterGrid } from "@foresail/model-selection";

/** Where an estimator may list its regressors. The second is that of LAG_REGRESSION. */
export const REGRESSOR_ADDRESSES = ["regressorCols", "features__regressors__columnNames"] as const;

/** Every value that an estimator's parameter takes in any candidate that has the parameter. */
export function valuesOf(candidates: ParameterGrid, name: string): unknown[] {
  try {
    return candidates.alternatives(`estimator__${name}`);
  } catch (error) {
    if (error instanceof ForesailError && error.code === "UNKNOWN_PARAMETER") return [];
    throw error;
  }
}

/** The regressors of any candidate that it reads as they are, and so needs the future of. */
export function regressorsOf(candidates: ParameterGrid): string[] {
  return namesIn(REGRESSOR_ADDRESSES.flatMap((name) => valuesOf(candidates, name)));
}

/** The same for one model, whose estimators may lie at any depth. */
export function regressorsIn(model: AnyForecaster): string[] {
  const listed = Object.entries(model.getParams()).filter(([address]) =>
    REGRESSOR_ADDRESSES.some((name) => address.endsWith(`estimator__${name}`)),
  );
  return namesIn(listed.map(([, names]) => names));
}

function namesIn(lists: readonly unknown[]): string[] {
  return [...new Set(lists.flatMap((names) => (names as string[] | null) ?? []))];
}

export function laggedRegressorsOf(candidates: ParameterGrid): string[] {
  const settings = valuesOf(candidates, "laggedRegressorDict") as (object | null)[];
  return settings.flatMap((byColumn) => Object.keys(byColumn ?? {}));
}
