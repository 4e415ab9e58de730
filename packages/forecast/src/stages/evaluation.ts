import { type Forecast, type Frame, isTransformer } from "@foresail/core";
import { resize } from "@foresail/core/internal";
import { SeasonalNaive } from "@foresail/estimators";
import { type Backtest, backtest, evaluate, type Scores } from "@foresail/model-selection";
import type { SeriesPlan } from "../plan/plan.js";
import type { StandardPipeline } from "../standard-pipeline.js";
import { calibrated, pipelineIn } from "./calibration.js";
import { allMetrics, selectionMetric } from "./metrics.js";
import { nullForecast, nullModelScore } from "./null-model.js";

export interface ForecastBacktest extends Backtest {
  /** The scores of a seasonal naive forecast on the same test rows. */
  readonly baseline: Scores;
  /** What the config's null model forecasts for every row, if it has one. */
  readonly nullForecast: number | null;
}

export function backtestWithBaselines(
  plan: SeriesPlan,
  pipeline: StandardPipeline,
): ForecastBacktest {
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

  const against = { constant, metric: selectionMetric(plan), training: trained };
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
export function constantOf(
  { config }: SeriesPlan,
  model: StandardPipeline,
  rows: Frame,
): number | null {
  const settings = config.evaluationMetricParam.nullModelParams;
  if (settings === null) return null;
  // The later steps may change the target's units.
  const input = model.step("input");
  return nullForecast(
    settings,
    (isTransformer(input) ? input.transform(rows) : rows).targetValues(),
  );
}

/** The scores of the forecast on whatever values the table has after the end of training. */
export function scoreLaterRows(
  plan: SeriesPlan,
  forecast: Forecast,
  constant: number | null,
): Scores | null {
  const start = plan.training.length;
  if (plan.series.length === start) return null;
  const actual = resize(plan.series, start + forecast.length)
    .targetValues()
    .subarray(start);
  if (actual.every(Number.isNaN)) return null;
  const scores = evaluate(actual, forecast, { metrics: allMetrics(plan), training: plan.training });
  if (constant === null) return scores;
  return {
    ...scores,
    ...nullModelScore(actual, forecast, {
      constant,
      metric: selectionMetric(plan),
      training: plan.training,
    }),
  };
}
