import { type Declaration, type ParamInputs, type ParamValues, param } from "@foresail/core";
import { Param, type SnakeCased } from "@foresail/core/internal";
import { metricParam } from "@foresail/model-selection/internal";
import { gridParam, modelComponents } from "./model-components.js";

const count = param.integer({ min: 0 }).orNull();
const positive = param.integer({ min: 1 }).orNull();

/** A group of settings. Leaving it out, or null, is the same as leaving out each of its keys. */
function section<Fields extends Declaration>(
  fields: Fields,
): Param<ParamValues<Fields>, ParamInputs<Fields> | null, true> {
  const { type } = param.object(fields);
  return new Param<ParamValues<Fields>, ParamInputs<Fields> | null>({
    ...type,
    matches: (value) => value === null || type.matches(value),
    read: (value, path) => type.read(value ?? {}, path),
  }).default(null);
}

const configParams = {
  /** The model and its defaults. `AUTO`, the default, is SILVERKITE. */
  modelTemplate: param.oneOf("AUTO", "SILVERKITE").orNull(),
  /** The steps to forecast. By default, what is usual for the frequency. */
  forecastHorizon: positive,
  /** The share of outcomes that intervals should hold. Null gives none. */
  coverage: param.number({ above: 0, below: 1 }).orNull(),
  metadataParam: section({
    timeCol: param.string().orNull(),
    valueCol: param.string().orNull(),
    /** A pandas alias such as `D`, `15min` or `MS`. */
    freq: param.string().orNull(),
    /** An IANA zone. Without one, timestamps are wall-clock times. */
    timeZone: param.string().orNull(),
    /** The last time to learn from. By default, that of the last known value. */
    trainEndDate: param.time().orNull(),
  }),
  /** The model's parameters, by group. A list holds several models to compare. */
  modelComponentsParam: modelComponents.or(param.list(modelComponents)).orNull(),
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

export function checkConfig(config: unknown): CheckedConfig {
  return param.object(configParams).parse(config, "config");
}

/**
 * Checks a config that came as data, in either spelling, and returns it in camelCase. The model's
 * own parameters are checked later, against the pipeline.
 */
export function parseConfig(config: unknown): ForecastConfig {
  return checkConfig(config) as ForecastConfig;
}
