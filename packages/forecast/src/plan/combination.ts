import type { AnyForecaster } from "@foresail/core";
import { Ensemble } from "@foresail/estimators";
import { type Candidate, ParameterGrid } from "@foresail/model-selection";
import type { CheckedConfig } from "../config/config.js";
import { type StandardPipeline, standardPipeline } from "../standard-pipeline.js";
import type { Plan } from "./plan.js";
import type { SearchSpace } from "./search-space.js";

type Combination = NonNullable<CheckedConfig["combine"]>;

interface Combining {
  readonly combination: Combination;
  /** The template that a candidate comes from. */
  nameOf(candidate: Candidate): string;
}

/** How a config combines its candidates, or null if it chooses one. */
export function combinationOf({ combine, modelTemplate }: CheckedConfig): Combination | null {
  return combine ?? ([modelTemplate].flat().includes("ENSEMBLE") ? "mean" : null);
}

/** One pipeline whose estimator is an Ensemble of the candidates, each with its own preprocessing. */
export function combined(
  { config, periods, unadjusted }: Plan,
  { pipeline, grids }: SearchSpace,
  { combination, nameOf }: Combining,
): StandardPipeline {
  const { hyperparameterBudget: budget, seed } = config.computationParam;
  const grid = new ParameterGrid<AnyForecaster>(pipeline, grids);
  const candidates =
    budget === null || budget < 0 ? [...grid] : grid.sample(budget, seed ?? undefined);
  const names = candidates.map(nameOf);
  const forecasters = candidates.map((candidate, index) => {
    const name = names[index];
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    return [isShared ? `${name}_${index + 1}` : name, pipeline.clone(candidate)] as const;
  });
  const { coverage, floor, cap } = config;
  const shared = { horizon: periods.horizon, coverage, floor, cap };
  const ensemble: AnyForecaster = new Ensemble({ forecasters, combine: combination, ...shared });
  const outer = standardPipeline(ensemble, { target: unadjusted.target });
  return outer.setParams({ input: "passthrough" });
}
