import type { AnyForecaster, Data } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import { runSearch } from "./run-search.js";
import { everyCandidate, planSearch, type SearchPlan, searchParams } from "./search-plan.js";
import type { GridSearchOptions, SearchFitOptions, SearchResult } from "./search-types.js";

/** Cross-validates every candidate of some grids. A wrong address or value throws at once. */
export class GridSearch<P extends AnyForecaster = AnyForecaster> {
  readonly #plan: SearchPlan<P>;

  constructor(options: GridSearchOptions<P>) {
    this.#plan = planSearch(parseFields(searchParams, options ?? {}, "GridSearch"), everyCandidate);
  }

  fit(data: Data, options: SearchFitOptions = {}): Promise<SearchResult<P>> {
    return runSearch(this.#plan, data, options);
  }
}
