import type { Warning } from "@foresail/core";
import {
  RandomizedSearch,
  type Runner,
  type SearchFitOptions,
  type SearchResult,
} from "@foresail/model-selection";
import type { SeriesPlan } from "../plan/plan.js";
import { onlyCandidate, type SearchSpace } from "../plan/search-space.js";
import { skipIfTooShort } from "../run-warnings.js";
import type { StandardPipeline } from "../standard-pipeline.js";

import { foldMetrics } from "./metrics.js";

type SearchOptions = SearchFitOptions & {
  readonly runner?: Runner;
  readonly trainScores?: boolean;
};

interface Choice {
  readonly cv: SearchResult<StandardPipeline> | null;
  readonly winner: StandardPipeline;
}

/** The best candidate, unfitted. If cross-validation has to be left out, `skipped` is told so. */
export async function chooseWinner(
  plan: SeriesPlan,
  space: SearchSpace,
  { skipped, ...options }: SearchOptions & { readonly skipped: Warning[] },
): Promise<Choice> {
  const cv = await crossValidate(plan, space, options).catch((error) => {
    if (space.isChoice) throw error;
    return skipIfTooShort(error, "Cross-validation", skipped);
  });
  return { cv, winner: cv?.bestPipeline ?? onlyCandidate(space) };
}

/** Scores the candidates on folds that end before the backtest's rows. */
async function crossValidate(
  plan: SeriesPlan,
  space: SearchSpace,
  { runner, trainScores, signal, onProgress }: SearchOptions,
): Promise<SearchResult<StandardPipeline> | null> {
  const { cv, cvRows } = plan.periods;
  if (cv === null) return null;
  const { hyperparameterBudget, seed } = plan.config.computationParam;
  const [metric, ...reportMetrics] = foldMetrics(plan);
  const search = new RandomizedSearch({
    pipeline: space.pipeline,
    grids: space.grids,
    cv,
    metric,
    reportMetrics,
    budget: hyperparameterBudget,
    seed: seed ?? undefined,
    refit: false,
    trainScores,
    runner,
  });
  const rows = plan.training.slice(0, Math.max(0, cvRows));
  return search.fit(rows, { origin: rows.time.at(-1), signal, onProgress });
}
