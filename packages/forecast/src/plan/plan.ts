import { type AnyForecaster, ForesailError, type Frame, type NamedSteps } from "@foresail/core";
import { ParameterGrid } from "@foresail/model-selection";
import { AnomalyTransformer } from "@foresail/transformers";
import type { CheckedConfig } from "../config/config.js";
import { gridsOf, type TemplateGrid } from "../config/grids.js";
import { type StandardPipeline, standardPipeline, withGapsKept } from "../standard-pipeline.js";
import { bareTemplates, chooseTemplates, type Template } from "../templates/choose-templates.js";
import { laggedRegressorsOf, regressorsOf } from "./candidates.js";
import { combinationOf } from "./combination.js";
import { type Periods, planPeriods } from "./periods.js";
import type { Series } from "./series.js";
import { withTargetTransforms } from "./target-transforms.js";
import { trainingRows } from "./usable-rows.js";

/** What a run settles about the rows of one series. */
export interface SeriesPlan {
  readonly config: CheckedConfig;
  /** The table as it was given. */
  readonly unadjusted: Series;
  /** The step that corrects the config's known anomalies, if it has any. */
  readonly anomalies: AnomalyTransformer | null;
  /** The table after that step. */
  readonly series: Frame;
  readonly training: Frame;
  readonly periods: Periods;
}

/** All that a run settles, and checks, before it loads or fits anything. */
export interface Plan extends SeriesPlan {
  /** The regressors whose values the training rows must have. */
  readonly regressors: readonly string[];
  /** The pipeline before the run's constants are set. */
  readonly draft: StandardPipeline;
  readonly grids: readonly TemplateGrid[];
  readonly candidates: ParameterGrid;
}

export function planRun(unadjusted: Series, config: CheckedConfig): Plan {
  const { target } = unadjusted;
  const templates = bareTemplates(config, unadjusted);
  const pipelineFor = (regressors: readonly string[]): StandardPipeline => {
    const pipeline = standardPipeline(templates[0].estimator.clone(), { target, regressors });
    const prepared = keepsGaps(config, templates) ? withGapsKept(pipeline) : pipeline;
    return withTargetTransforms(prepared, config.targetTransform);
  };

  // Templates name no regressors, and choosing one needs the training rows that regressors bound.
  const bare = pipelineFor([]);
  const stated = expand(bare, gridsOf(config, templates, bare));
  const regressors = [...(config.regressors ?? []), ...regressorsOf(stated)];
  const plan = planSeries(unadjusted, config, regressors);

  // The target's own lags need no second copy of its column.
  const named = new Set([...regressors, ...laggedRegressorsOf(stated)]);
  const draft = pipelineFor([...named].filter((name) => name !== target));
  const grids = gridsOf(config, chooseTemplates(templates, plan.training, plan.periods), draft);
  const candidates = expand(draft, grids);
  checkComputation(config, plan.periods, candidates);
  return { ...plan, regressors, draft, grids, candidates };
}

/** AUTO by itself does, unless an override replaces it or asks for imputation. */
function keepsGaps({ overrides }: CheckedConfig, templates: readonly Template[]): boolean {
  const isOverruled = Object.keys(overrides ?? {}).some(
    (address) => address === "estimator" || address.startsWith("input__response__null"),
  );
  return !isOverruled && templates.every(({ name }) => name === "AUTO");
}

export function planSeries(
  unadjusted: Series,
  config: CheckedConfig,
  regressors: readonly string[],
): SeriesPlan {
  const { trainEndDate, anomalyInfo } = config.metadataParam;
  const { length } = trainingRows(unadjusted, trainEndDate, regressors);
  const anomalies = anomalyInfo === null ? null : new AnomalyTransformer({ anomalyInfo });
  const series = anomalies?.fitTransform(unadjusted) ?? unadjusted;
  const training = series.slice(0, length);
  const periods = planPeriods(config, training);
  return { config, unadjusted, anomalies, series, training, periods };
}

/** The step, if any, with which a model corrects known anomalies itself, to go before its others. */
export function correctionSteps({ anomalies }: SeriesPlan): NamedSteps<AnomalyTransformer> {
  return anomalies ? [["anomalies", anomalies.clone()]] : [];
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
  if (periods.cv === null && candidates.size > 1 && combinationOf(config) === null) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "There are several candidates but no cross-validation to choose between them. Use a single " +
        "template and one value for each parameter, or set cvHorizon and cvMaxSplits above 0.",
    );
  }
  const names = [config.modelTemplate].flat();
  if (names.includes("ENSEMBLE") && names.length > 1 && config.combine === null) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      "ENSEMBLE cannot be compared with other templates. Run it by itself, or say how to combine them all.",
      { option: "combine" },
    );
  }
  if (config.calibrate && config.coverage === null) {
    const reason = "There are no intervals to calibrate. Set a coverage too.";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "coverage" });
  }
}
