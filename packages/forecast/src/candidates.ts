import { ForesailError } from "@foresail/core";
import type { ParameterGrid } from "@foresail/model-selection";

/** Every value that an estimator's parameter takes in any candidate that has the parameter. */
export function valuesOf(candidates: ParameterGrid, name: string): unknown[] {
  try {
    return candidates.alternatives(`estimator__${name}`);
  } catch (error) {
    if (error instanceof ForesailError && error.code === "UNKNOWN_PARAMETER") return [];
    throw error;
  }
}

/** The regressors of any candidate, lagged or not. */
export function regressorsOf(candidates: ParameterGrid): string[] {
  const plain = valuesOf(candidates, "regressorCols") as (string[] | null)[];
  const lagged = valuesOf(candidates, "laggedRegressorDict") as (object | null)[];
  const names = [...plain, ...lagged.map((byColumn) => Object.keys(byColumn ?? {}))];
  return [...new Set(names.flatMap((each) => each ?? []))];
}
