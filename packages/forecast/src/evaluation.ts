import type { Forecast, Frame } from "@foresail/core";
import { collectWarnings, resize } from "@foresail/core/internal";
import { SeasonalNaive } from "@foresail/estimators";
import {
  aggregated,
  type Backtest,
  backtest,
  evaluate,
  findMetric,
  type Metric,
  outsideTolerance,
  RandomizedSearch,
  type Runner,
  type Scores,
  type SearchFitOptions,
  type SearchResult,
} from "@foresail/model-selection";
import { builtInMetrics, pointMetrics } from "@foresail/model-selection/internal";
import { calibrated, pipelineIn } from "./calibration.js";
import { nullForecast, nullModelScore } from "./null-model.js";
import type { Plan, SearchSpace } from "./plan.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface ForecastBacktest extends Backtest {
  /** The scores of a seasonal naive forecast on the same test rows. */
  readonly baseline: Scores;
  /** What the config's null model forecasts for every row, if it has one. */
  readonly nullForecast: number | null;
}

/** Scores the candidates on folds that end before the backtest's rows. */
export async function crossValidate(
  plan: Plan,
  space: SearchSpace,
  { runner, signal, onProgress }: SearchFitOptions & { readonly runner?: Runner },
): Promise<SearchResult<StandardPipeline> | null> {
  const { cv, cvRows } = plan.periods;
  if (cv === null) return null;
  const { hyperparameterBudget, seed } = plan.config.computationParam;
  const [metric, ...reportMetrics] = foldMetrics(plan);
  const search = new RandomizedSearch({
    ...space,
    cv,
    metric,
    reportMetrics,
    budget: hyperparameterBudget,
    seed: seed ?? undefined,
    refit: false,
    runner,
  });
  const rows = plan.training.slice(0, Math.max(0, cvRows));
  return search.fit(rows, { origin: rows.time.at(-1), signal, onProgress });
}

export function backtestWithBaselines(plan: Plan, pipeline: StandardPipeline): ForecastBacktest {
  const { training, periods } = plan;
  const options = {
    horizon: periods.testHorizon,
    periodsBetweenTrainTest: periods.gap,
    metrics: allMetrics(plan),
    origin: training.time.at(-1),
  };
  const baseline = backtest(new SeasonalNaive(), training, options).test;
  const result = backtest(calibrated(plan, pipeline), training, options);
  const trained = training.slice(0, result.fold.trainEnd);
  const constant = constantOf(plan, pipelineIn(result.model), trained);
  if (constant === null) return { ...result, baseline, nullForecast: null };

  const against = { constant, metric: selectionMetric(plan) };
  const fitted = result.model.predictInSample({ coverage: null });
  return {
    ...result,
    train: { ...result.train, ...nullModelScore(trained.targetValues(), fitted, against) },
    test: { ...result.test, ...nullModelScore(result.actual, result.forecast, against) },
    baseline,
    nullForecast: constant,
  };
}

/** What the config's null model forecasts, given the rows that `model` was fitted to. */
export function constantOf({ config }: Plan, model: StandardPipeline, rows: Frame): number | null {
  const settings = config.evaluationMetricParam.nullModelParams;
  return settings && nullForecast(settings, model.transform(rows).targetValues());
}

/** The scores of the forecast on whatever values the table has after the end of training. */
export function scoreLaterRows(
  plan: Plan,
  forecast: Forecast,
  constant: number | null,
): Scores | null {
  const start = plan.training.length;
  const actual = resize(plan.series, start + forecast.length)
    .targetValues()
    .subarray(start);
  if (actual.every(Number.isNaN)) return null;
  const scores = evaluate(actual, forecast, allMetrics(plan));
  if (constant === null) return scores;
  return {
    ...scores,
    ...nullModelScore(actual, forecast, { constant, metric: selectionMetric(plan) }),
  };
}

/** The metrics of cross-validation, starting with the one that picks the winner. */
function foldMetrics(plan: Plan): Metric[] {
  const { cvReportMetrics, aggPeriods: periods, aggFunc } = plan.config.evaluationMetricParam;
  const reported = Array.isArray(cvReportMetrics) ? cvReportMetrics : pointMetrics;
  const metrics = [...new Set([selectionMetric(plan), ...reported, ...toleranceMetrics(plan)])];
  if (periods === null) return metrics;
  return metrics.map((metric) => aggregated(metric, { periods, aggFunc: aggFunc ?? undefined }));
}

/** MAPE, unless a zero among the rows that the folds score would leave it undefined. */
function selectionMetric({ config, training, periods }: Plan): Metric {
  const stated = config.evaluationMetricParam.cvSelectionMetric;
  if (stated !== null) return stated;
  const folds = collectWarnings(() => periods.cv?.split(Math.max(2, periods.cvRows))).value ?? [];
  const target = training.targetValues();
  const hasZero = folds.some(({ testStart, testEnd }) =>
    target.subarray(testStart, testEnd).includes(0),
  );
  return findMetric(hasZero ? "MAE" : "MAPE");
}

function allMetrics(plan: Plan): Metric[] {
  return [...builtInMetrics, ...toleranceMetrics(plan)];
}

function toleranceMetrics({ config }: Plan): Metric[] {
  const { relativeErrorTolerance } = config.evaluationMetricParam;
  return relativeErrorTolerance === null ? [] : [outsideTolerance(relativeErrorTolerance)];
}
