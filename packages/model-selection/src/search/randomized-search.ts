import { type AnyForecaster, type Data, param } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import type { Candidate } from "../grid/grid.js";
import { type ParameterGrid, seedParam } from "../grid/parameter-grid.js";
import { runSearch } from "./run-search.js";
import {
  checkCandidateCount,
  everyCandidate,
  planSearch,
  type SearchPlan,
  searchParams,
} from "./search-plan.js";
import type { RandomizedSearchOptions, SearchFitOptions, SearchResult } from "./search-types.js";

const ALL = -1;
const BUDGET_WITH_RANGES = 10;

const randomizedParams = {
  ...searchParams,
  budget: param.integer({ min: 1 }).or(param.oneOf(ALL)).orNull(),
  seed: seedParam,
};

/** Cross-validates a seeded sample of the candidates of some grids, which may hold ranges. */
export class RandomizedSearch<P extends AnyForecaster = AnyForecaster> {
  readonly #plan: SearchPlan<P>;

  constructor(options: RandomizedSearchOptions<P>) {
    const params = parseFields(randomizedParams, options ?? {}, "RandomizedSearch");
    this.#plan = planSearch(params, (grid) => withinBudget(grid, params.budget, params.seed));
  }

  fit(data: Data, options: SearchFitOptions = {}): Promise<SearchResult<P>> {
    return runSearch(this.#plan, data, options);
  }
}

function withinBudget(grid: ParameterGrid, budget: number | null, seed: number): Candidate[] {
  const count = budget ?? (grid.hasRanges ? BUDGET_WITH_RANGES : ALL);
  if (count === ALL) return everyCandidate(grid);
  checkCandidateCount(Math.min(count, grid.size));
  return grid.sample(count, seed);
}
