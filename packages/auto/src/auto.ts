import type { AnyForecaster, AnyPanelForecaster, Data, Panel, Table } from "@foresail/core";
import { parseFields } from "@foresail/core/internal";
import { autoCourse, isStudyOfAuto } from "./auto-course.js";
import {
  type AutoFitOptions,
  autoFitParams,
  checkTuningEnds,
  type Grouped,
  readFitOptions,
  type Ungrouped,
} from "./fit-options.js";
import { fixedPool, isPool, type Pipelines, type Pool, poolParam } from "./pool.js";
import type { Sampler } from "./samplers/sampler.js";
import { type AnyModel, agreedHorizon } from "./scoring/any-model.js";
import { Search } from "./search.js";
import type { StudyResult } from "./study/outcome.js";
import type { Trial } from "./study/trial.js";
import { type StudyOptions, studyParams } from "./study-options.js";

export interface AutoOptions extends StudyOptions {
  /** The pipelines to try, in order. `defaultPool()` of `@foresail/forecast` suits any data. */
  readonly pool: Pool | Pipelines;
}

const autoParams = { ...studyParams, pool: poolParam };

/** Backtests each pipeline of a pool, then tunes the best few. */
export class Auto {
  readonly #pool: Pool;
  readonly #sampler: Sampler;
  readonly #search: Search;

  constructor(options: AutoOptions) {
    const { pool, ...settings } = parseFields(autoParams, options ?? {}, "Auto");
    const horizon = agreedHorizon(settings.horizon, isPool(pool) ? [] : Object.values(pool));
    this.#pool = isPool(pool) ? pool : fixedPool(pool);
    this.#sampler = settings.sampler;
    const { entries } = this.#pool;
    this.#search = new Search({ ...settings, horizon }, { entries, owns: isStudyOfAuto });
  }

  /** Runs the trials that the storage lacks. For many series, the winner forecasts them all. */
  fit(data: Data, options?: AutoFitOptions & Ungrouped): Promise<StudyResult<AnyForecaster>>;
  fit(data: Table, options: AutoFitOptions & Grouped): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Panel, options?: AutoFitOptions): Promise<StudyResult<AnyPanelForecaster>>;
  fit(data: Data | Panel, options?: AutoFitOptions): Promise<StudyResult>;
  async fit(data: Data | Panel, options?: AutoFitOptions): Promise<StudyResult> {
    const request = readFitOptions(autoFitParams, options);
    if (request.settings.tuneSize > 0) checkTuningEnds(request.settings, this.#sampler);
    return this.#search.run(data, request, (grounds) => autoCourse(this.#pool, grounds, request));
  }

  /** A row for each stored trial, the pool's first. With an `experimentFolder` it needs no fit. */
  summary(): Promise<Trial[]> {
    return this.#search.trials();
  }

  /** The best pipelines, each once and unfitted, best first. */
  topK(k = 5): Promise<AnyModel[]> {
    return this.#search.bestPipelines(k);
  }
}
