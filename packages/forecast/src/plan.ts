import {
  type AnyForecaster,
  type Data,
  ForesailError,
  type Frame,
  isForecaster,
  warn,
} from "@foresail/core";
import { canonicalJson } from "@foresail/core/internal";
import { seriesConstants } from "@foresail/estimators";
import { type Candidate, ParameterGrid } from "@foresail/model-selection";
import { AnomalyTransformer } from "@foresail/transformers";
import { laggedRegressorsOf, regressorsOf } from "./candidates.js";
import type { CheckedConfig } from "./config/config.js";
import { gridsOf, type TemplateGrid } from "./config/grids.js";
import type { RawGrid } from "./config/model-components.js";
import { calendarFor } from "./holidays.js";
import { type Periods, planPeriods } from "./periods.js";
import { readSeries, type Series, trainingRows } from "./series.js";
import { type StandardPipeline, standardPipeline } from "./standard-pipeline.js";
import { bareTemplates, chooseTemplates, type Template } from "./templates/choose-templates.js";

/** All that a run settles, and checks, before it loads or fits anything. */
export interface Plan {
  readonly config: CheckedConfig;
  /** The table as it was given. */
  readonly unadjusted: Series;
  /** The step that corrects the config's known anomalies, if it has any. */
  readonly anomalies: AnomalyTransformer | null;
  /** The table after that step. */
  readonly series: Frame;
  readonly training: Frame;
  readonly periods: Periods;
  /** The pipeline before the run's constants are set. */
  readonly draft: StandardPipeline;
  readonly grids: readonly TemplateGrid[];
  readonly candidates: ParameterGrid;
}

/** The pipeline and the grids to search, with the run's constants in place. */
export interface SearchSpace {
  readonly pipeline: StandardPipeline;
  readonly grids: readonly RawGrid[];
}

export function planRun(data: Data, config: CheckedConfig): Plan {
  const { trainEndDate, anomalyInfo } = config.metadataParam;
  const unadjusted = readSeries(data, config.metadataParam);
  const { target } = unadjusted;

  // Templates name no regressors, and choosing one needs the training rows that regressors bound.
  const templates = bareTemplates(config, unadjusted);
  const [{ estimator }] = templates;
  const bare = standardPipeline(estimator.clone(), { target });
  const stated = expand(bare, gridsOf(config, templates, bare));
  const plain = [...(config.regressors ?? []), ...regressorsOf(stated)];
  const { length } = trainingRows(unadjusted, trainEndDate, plain);
  // The target's own lags need no second copy of its column.
  const named = new Set([...plain, ...laggedRegressorsOf(stated)]);
  const regressors = [...named].filter((name) => name !== target);

  const anomalies = anomalyInfo === null ? null : new AnomalyTransformer({ anomalyInfo });
  const series = anomalies?.fitTransform(unadjusted) ?? unadjusted;
  const training = series.slice(0, length);
  const periods = planPeriods(config, training);
  const draft = standardPipeline(estimator.clone(), { target, regressors });
  const grids = gridsOf(config, chooseTemplates(templates, training, periods), draft);
  const candidates = expand(draft, grids);
  checkComputation(config, periods, candidates);
  return { config, unadjusted, anomalies, series, training, periods, draft, grids, candidates };
}

function expand(pipeline: AnyForecaster, grids: readonly TemplateGrid[]): ParameterGrid {
  return new ParameterGrid(
    pipeline,
    grids.map(({ grid }) => grid),
  );
}

function checkComputation(
  config: CheckedConfig,
  periods: Periods,
  candidates: ParameterGrid,
): void {
  if (periods.cv === null && candidates.size > 1) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "There are several candidates but no cross-validation to choose between them. Use a single " +
        "template and one value for each parameter, or set cvHorizon and cvMaxSplits above 0.",
    );
  }
  if (config.calibrate && config.coverage === null) {
    const reason = "There are no intervals to calibrate. Set a coverage too.";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "coverage" });
  }
  if ((config.computationParam.nJobs ?? 1) !== 1) {
    warn("UNUSED_SETTING", "nJobs has no effect: the fits run one after another, or on a Runner.");
  }
}

/** Sets what every fit of the run shares, on each estimator that has it and leaves it unset. */
export async function prepareSearchSpace(plan: Plan): Promise<SearchSpace> {
  const { config, training, draft } = plan;
  const { horizon, gap } = plan.periods;
  const constants = Object.entries({
    ...seriesConstants(training),
    horizon,
    coverage: config.coverage,
    holidayCalendar: await calendarFor(plan.candidates, training, horizon + gap),
  });
  const pin = (estimator: AnyForecaster): AnyForecaster => {
    const unset = constants.filter(([name]) => estimator.params[name] === null);
    return estimator.clone(Object.fromEntries(unset));
  };

  const grids = plan.grids.map(({ grid }) => {
    if (grid.estimator === undefined) return grid;
    const swapped = [grid.estimator].flat();
    return { ...grid, estimator: swapped.map((step) => (isForecaster(step) ? pin(step) : step)) };
  });
  return { pipeline: draft.clone({ estimator: pin(draft.step("estimator")) }), grids };
}

export function onlyCandidate({ pipeline, grids }: SearchSpace): StandardPipeline {
  return pipeline.clone(new ParameterGrid<AnyForecaster>(pipeline, grids).at(0));
}

/** The template of the first grid that holds a candidate. */
export function templateOf(plan: Plan, space: SearchSpace, candidate: Candidate): Template {
  const index = space.grids.findIndex((grid) => {
    const own = new ParameterGrid<AnyForecaster>(space.pipeline, grid);
    return Object.entries(candidate).every(([address, value]) =>
      own.alternatives(address).map(canonicalJson).includes(canonicalJson(value)),
    );
  });
  return plan.grids[Math.max(0, index)].template;
}
