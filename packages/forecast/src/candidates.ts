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

/** The regressors of any candidate that it reads as they are, and so needs the future of. */
export function regressorsOf(candidates: ParameterGrid): string[] {
  return (valuesOf(candidates, "regressorCols") as (string[] | null)[]).flatMap(
    (names) => names ?? [],
  );
}

export function laggedRegressorsOf(candidates: ParameterGrid): string[] {
  const settings = valuesOf(candidates, "laggedRegressorDict") as (object | null)[];
  return settings.flatMap((byColumn) => Object.keys(byColumn ?? {}));
}
