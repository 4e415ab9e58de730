import type { Forecast } from "@foresail/core";
import { resize } from "@foresail/core/internal";
import { SeasonalNaive } from "@foresail/estimators";
import {
  type Backtest,
  backtest,
  evaluate,
  type Metric,
  outsideTolerance,
  RandomizedSearch,
  type Runner,
  type Scores,
  type SearchFitOptions,
  type SearchResult,
} from "@foresail/model-selection";
import { builtInMetrics, pointMetrics } from "@foresail/model-selection/internal";
import type { Plan, SearchSpace } from "./plan.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface ForecastBacktest extends Backtest<StandardPipeline> {
  /** The scores of a seasonal naive forecast on the same test rows. */
  readonly baseline: Scores;
}

/** Scores the candidates on folds that end before the backtest's rows. */
export async function crossValidate(
  plan: Plan,
  space: SearchSpace,
  { runner, signal, onProgress }: SearchFitOptions & { readonly runner?: Runner },
): Promise<SearchResult<StandardPipeline> | null> {
  const { cv, cvRows } = plan.periods;
  if (cv === null) return null;
  const { cvSelectionMetric, cvReportMetrics } = plan.config.evaluationMetricParam;
  const { hyperparameterBudget, seed } = plan.config.computationParam;
  const reported = Array.isArray(cvReportMetrics) ? cvReportMetrics : pointMetrics;
  const search = new RandomizedSearch({
    ...space,
    cv,
    metric: cvSelectionMetric ?? undefined,
    reportMetrics: [...reported, ...toleranceMetrics(plan)],
    budget: hyperparameterBudget,
    seed: seed ?? undefined,
    refit: false,
    runner,
  });
  const rows = plan.training.slice(0, Math.max(0, cvRows));
  return search.fit(rows, { origin: rows.time.at(-1), signal, onProgress });
}

export function backtestWithBaseline(plan: Plan, pipeline: StandardPipeline): ForecastBacktest {
  const { training, periods } = plan;
  const options = {
    horizon: periods.testHorizon,
    periodsBetweenTrainTest: periods.gap,
    metrics: allMetrics(plan),
    origin: training.time.at(-1),
  };
  const baseline = backtest(new SeasonalNaive(), training, options).test;
  return { ...backtest(pipeline, training, options), baseline };
}

/** The scores of the forecast on whatever values the table has after the end of training. */
export function scoreAgainstLaterRows(plan: Plan, forecast: Forecast): Scores | null {
  const start = plan.training.length;
  const actual = resize(plan.series, start + forecast.length)
    .targetValues()
    .subarray(start);
  return actual.every(Number.isNaN) ? null : evaluate(actual, forecast, allMetrics(plan));
}

function allMetrics(plan: Plan): Metric[] {
  return [...builtInMetrics, ...toleranceMetrics(plan)];
}

function toleranceMetrics({ config }: Plan): Metric[] {
  const { relativeErrorTolerance } = config.evaluationMetricParam;
  return relativeErrorTolerance === null ? [] : [outsideTolerance(relativeErrorTolerance)];
}
