import {
  type Declaration,
  ForesailError,
  type ParamInputs,
  type ParamValues,
  param,
} from "@foresail/core";
import {
  aggregates,
  coverageParam,
  DateFormat,
  frameChoices,
  groupByParam,
  type Param,
  quantilesParam,
  type SnakeCased,
} from "@foresail/core/internal";
import { Silverkite } from "@foresail/estimators";
import { metricParam } from "@foresail/model-selection/internal";
import { AnomalyTransformer } from "@foresail/transformers";
import { targetTransformParam } from "../plan/target-transforms.js";
import { checkIsLoss, nullModelParam } from "../stages/null-model.js";
import { FORECASTER_TEMPLATES } from "../templates/forecaster-templates.js";
import { templateParam } from "../templates/template-param.js";
import { checkConfigSize } from "./check-size.js";
import { checkKeysAreInPlace } from "./config-keys.js";
import { gridParam, modelComponents } from "./model-components.js";

const count = param.integer({ min: 0 }).orNull();
const positive = param.integer({ min: 1 }).orNull();

/** A group of settings. Leaving it out, or null, is the same as leaving out each of its keys. */
function section<Fields extends Declaration>(
  fields: Fields,
): Param<ParamValues<Fields>, ParamInputs<Fields> | null, true> {
  return param
    .object(fields)
    .default({} as ParamInputs<Fields>)
    .nullAsDefault();
}

const configParams = {
  /** Where an editor finds the JSON Schema of this file. */
  $schema: param.string().orNull(),
  /** The model and its defaults, or a list of them to compare. */
  modelTemplate: templateParam
    .or(param.list(templateParam).check("name a template", (names) => names.length > 0))
    .orNull(),
  /** The steps to forecast. By default, what is usual for the frequency. */
  forecastHorizon: positive,
  /** The share of outcomes that intervals should hold. Null gives none. */
  coverage: coverageParam.orNull(),
  /** The levels of the quantiles to add to the final forecast, such as 0.1, 0.5 and 0.9. */
  quantiles: quantilesParam,
  /** Whether to size the intervals by errors on held-out rows. It takes about five more fits. */
  calibrate: param.boolean().orNull(),
  /** Columns that explain the target. Their future values go in rows with an empty target. */
  regressors: param.list(param.string()).orNull(),
  /** The countries whose holidays count. An empty list means none. */
  holidayCountries: param.list(param.string()).orNull(),
  /** No forecast or bound is lower than this. */
  floor: param.number().orNull(),
  /** No forecast or bound is higher than this. */
  cap: param.number().orNull(),
  /** Changes of the target's units, in order, which are undone on the forecast. */
  targetTransform: targetTransformParam.orNull(),
  /** How to combine the forecasts of all the candidates, in place of choosing one. */
  combine: param.oneOf("mean", "median", "weighted").orNull(),
  /** With many series: whether one regression is fitted to them all, and not a model to each. */
  pooled: param.boolean().orNull(),
  /** With many series: the forecaster for any series on which the model fails. */
  fallback: param.oneOf(...FORECASTER_TEMPLATES).orNull(),
  /** Fits blocks of the horizon separately, so that nearer steps can use shorter lags. */
  forecastOneByOne: Silverkite.params.forecastOneByOne.orNull().default(null),
  metadataParam: section({
    timeCol: param.string().orNull(),
    valueCol: param.string().orNull(),
    /** The column, or columns, whose values tell many series apart. */
    groupBy: groupByParam.orNull(),
    /** A pandas alias such as `D`, `15min` or `MS`. */
    freq: param.string().orNull(),
    /** An IANA zone. Without one, timestamps are wall-clock times. */
    timeZone: param.string().orNull(),
    /** What to do with rows that share a timestamp. By default the first is kept, with a warning. */
    duplicates: frameChoices.duplicates.orNull(),
    /** A frequency into whose periods irregular or finer rows are put. */
    timeScale: param.string().orNull(),
    /** How the target's values in one such period become one. By default, their mean. */
    aggregation: frameChoices.aggregation.orNull(),
    /** What the target is at a timestamp that has no row. By default it is missing. */
    absent: frameChoices.absent.orNull(),
    /** The last time to learn from. By default, that of the last known value. */
    trainEndDate: param.time().or(param.string()).orNull(),
    /** A strftime pattern for the time column and `trainEndDate`. */
    dateFormat: param.string().orNull(),
    /** Known anomalies, to correct or blank before anything is fitted or scored. */
    anomalyInfo: AnomalyTransformer.params.anomalyInfo.orNull().default(null),
  }),
  /** The model's parameters, by group. A list holds several models to compare. */
  modelComponentsParam: modelComponents.or(param.list(modelComponents.orNull())).orNull(),
  /** Addresses of the standard pipeline, laid over everything else. */
  overrides: gridParam.orNull(),
  evaluationPeriodParam: section({
    /** The rows that the backtest holds back. By default the horizon; 0 skips it. */
    testHorizon: count,
    /** The steps between the end of training and the first one that counts. */
    periodsBetweenTrainTest: count,
    /** The test rows of each fold. By default the horizon; 0 skips cross-validation. */
    cvHorizon: count,
    /** The most folds. By default 3; 0 skips cross-validation. */
    cvMaxSplits: count,
    cvMinTrainPeriods: positive,
    cvPeriodsBetweenSplits: positive,
    cvPeriodsBetweenTrainTest: count,
    cvExpandingWindow: param.boolean().orNull(),
    cvUseMostRecentSplits: param.boolean().orNull(),
  }),
  evaluationMetricParam: section({
    /** The metric that picks the winner. By default MAPE. */
    cvSelectionMetric: metricParam.orNull(),
    cvReportMetrics: param.oneOf("ALL").or(param.list(metricParam)).orNull(),
    /** Adds the share of forecasts that are off by more than this fraction. */
    relativeErrorTolerance: param.number({ min: 0 }).orNull(),
    /** Cross-validation scores blocks of this many rows, in place of single rows. */
    aggPeriods: positive,
    /** How a block becomes one value. By default, its sum. */
    aggFunc: aggregates.param.orNull(),
    /** A constant forecast to compare with, which adds `R2_null_model_score`. */
    nullModelParams: nullModelParam.orNull(),
  }),
  computationParam: section({
    /** The most candidates to try, drawn at random. -1 tries all. */
    hyperparameterBudget: param.integer({ min: 1 }).or(param.oneOf(-1)).orNull(),
    /** Decides which candidates a budget draws. */
    seed: count,
    /** Greykite's number of processes. Anything but 1 gives a warning: a Runner does that job. */
    nJobs: param.integer().orNull(),
    /** 0 turns progress reports off. */
    verbose: count,
  }),
};

/** Greykite's config, in camelCase. Every key may be left out. */
export type ForecastConfig = ParamInputs<typeof configParams>;

/** The same in Greykite's own spelling. */
export type GreykiteConfig = SnakeCased<ForecastConfig>;

/** A checked config, in which null stands for what was left out. */
export type CheckedConfig = ParamValues<typeof configParams>;

export const configParam: Param<CheckedConfig, ForecastConfig> = param.object(configParams);

export function checkConfig(config: unknown): CheckedConfig {
  checkConfigSize(config);
  checkKeysAreInPlace(config);
  const checked = configParam.parse(config, "config");
  const { aggFunc, aggPeriods, nullModelParams, cvSelectionMetric } = checked.evaluationMetricParam;
  if (aggFunc !== null && aggPeriods === null) {
    const reason = "aggFunc has no blocks to sum up. Set aggPeriods too, or leave it out.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  if (nullModelParams !== null && cvSelectionMetric !== null) checkIsLoss(cvSelectionMetric);
  const { metadataParam } = checked;
  return {
    ...checked,
    metadataParam: { ...metadataParam, trainEndDate: isoTrainEnd(metadataParam) },
  };
}

function isoTrainEnd({ trainEndDate, dateFormat }: CheckedConfig["metadataParam"]): string | null {
  if (trainEndDate === null) return null;
  const formatted = dateFormat === null ? null : new DateFormat(dateFormat).toIso(trainEndDate);
  return formatted ?? param.time().parse(trainEndDate, "config.metadataParam.trainEndDate");
}

/**
 * Checks a config that came as data, in either spelling, and returns it in camelCase. The model's
 * own parameters are checked later, against the pipeline.
 */
export function parseConfig(config: unknown): ForecastConfig {
  return checkConfig(config) as ForecastConfig;
}
