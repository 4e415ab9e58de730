import {
  type AnyForecaster,
  type Data,
  ForesailError,
  type Frame,
  isForecaster,
  warn,
} from "@foresail/core";
import { ParameterGrid } from "@foresail/model-selection";
import type { CheckedConfig } from "./config/config.js";
import { gridsOf } from "./config/grids.js";
import type { RawGrid } from "./config/model-components.js";
import { type Periods, planPeriods } from "./periods.js";
import { readSeries, type Series, trainingRows } from "./series.js";
import {
  calendarForAll,
  pinConstants,
  regressorsOfAll,
  spellOutCountries,
  templateEstimator,
} from "./silverkite-template.js";
import { type StandardPipeline, standardPipeline } from "./standard-pipeline.js";

/** All that a run settles, and checks, before it loads or fits anything. */
export interface Plan {
  readonly config: CheckedConfig;
  readonly series: Series;
  readonly training: Frame;
  readonly periods: Periods;
  readonly regressors: readonly string[];
  readonly grids: readonly RawGrid[];
  readonly candidates: ParameterGrid;
}

/** The pipeline and the grids to search, with the run's constants in place. */
export interface SearchSpace {
  readonly pipeline: StandardPipeline;
  readonly grids: readonly RawGrid[];
}

export function planRun(data: Data, config: CheckedConfig): Plan {
  const series = readSeries(data, config.metadataParam);
  const draft: AnyForecaster = standardPipeline(templateEstimator(), { target: series.target });
  const grids = gridsOf(config, draft).map(spellOutCountries);
  const candidates = new ParameterGrid(draft, grids);
  // The target's own lags need no second copy of its column.
  const regressors = regressorsOfAll(candidates).filter((name) => name !== series.target);
  const training = trainingRows(series, config.metadataParam.trainEndDate, regressors);
  const periods = planPeriods(config, training);

  if (periods.cv === null && candidates.size > 1) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "There are several candidates but no cross-validation to choose between them. Give each " +
        "parameter one value, or set cvHorizon and cvMaxSplits above 0.",
    );
  }
  if ((config.computationParam.nJobs ?? 1) !== 1) {
    warn("UNUSED_SETTING", "nJobs has no effect: the fits run one after another, or on a Runner.");
  }
  return { config, series, training, periods, regressors, grids, candidates };
}

export async function prepareSearchSpace(plan: Plan): Promise<SearchSpace> {
  const { config, series, training, regressors } = plan;
  const { horizon, gap } = plan.periods;
  const holidayCalendar = await calendarForAll(plan.candidates, training, horizon + gap);
  const constants = { training, horizon, coverage: config.coverage, holidayCalendar };
  const pin = (step: unknown): unknown =>
    isForecaster(step) ? pinConstants(step, constants) : step;

  const estimator = pinConstants(templateEstimator(), constants);
  const grids = plan.grids.map((grid) =>
    "estimator" in grid ? { ...grid, estimator: [grid.estimator].flat().map(pin) } : grid,
  );
  return { pipeline: standardPipeline(estimator, { target: series.target, regressors }), grids };
}

export function onlyCandidate({ pipeline, grids }: SearchSpace): StandardPipeline {
  return pipeline.clone(new ParameterGrid<AnyForecaster>(pipeline, grids).at(0));
}
