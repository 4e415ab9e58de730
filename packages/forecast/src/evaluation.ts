import { type Forecast, type Frame, isTransformer, type Warning } from "@foresail/core";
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
import {
  builtInMetrics,
  isMetric,
  pointMetrics,
  resolveMetrics,
} from "@foresail/model-selection/internal";
import { calibrated, pipelineIn } from "./calibration.js";
import { nullForecast, nullModelScore } from "./null-model.js";
import type { SeriesPlan } from "./plan.js";
import { skipIfTooShort } from "./run-warnings.js";
import { onlyCandidate, type SearchSpace } from "./search-space.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface ForecastBacktest extends Backtest {
  /** The scores of a seasonal naive forecast on the same test rows. */
  readonly baseline: Scores;
  /** What the config's null model forecasts for every row, if it has one. */
  readonly nullForecast: number | null;
}

type SearchOptions = SearchFitOptions & {
  readonly runner?: Runner;
  readonly trainScores?: boolean;
};

interface Choice {
  readonly cv: SearchResult<StandardPipeline> | null;
  readonly winner: StandardPipeline;
}

/** The best candidate, unfitted. If cross-validation has to be left out, `skipped` is told so. */
export async function chooseWinner(
  plan: SeriesPlan,
  space: SearchSpace,
  { skipped, ...options }: SearchOptions & { readonly skipped: Warning[] },
): Promise<Choice> {
  const cv = await crossValidate(plan, space, options).catch((error) => {
    if (space.isChoice) throw error;
    return skipIfTooShort(error, "Cross-validation", skipped);
  });
  return { cv, winner: cv?.bestPipeline ?? onlyCandidate(space) };
}

/** Scores the candidates on folds that end before the backtest's rows. */
async function crossValidate(
  plan: SeriesPlan,
  space: SearchSpace,
  { runner, trainScores, signal, onProgress }: SearchOptions,
): Promise<SearchResult<StandardPipeline> | null> {
  const { cv, cvRows } = plan.periods;
  if (cv === null) return null;
  const { hyperparameterBudget, seed } = plan.config.computationParam;
  const [metric, ...reportMetrics] = foldMetrics(plan);
  const search = new RandomizedSearch({
    pipeline: space.pipeline,
    grids: space.grids,
    cv,
    metric,
    reportMetrics,
    budget: hyperparameterBudget,
    seed: seed ?? undefined,
    refit: false,
    trainScores,
    runner,
  });
  const rows = plan.training.slice(0, Math.max(0, cvRows));
  return search.fit(rows, { origin: rows.time.at(-1), signal, onProgress });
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

/** The metrics of cross-validation, starting with the one that picks the winner. */
function foldMetrics(plan: SeriesPlan): Metric[] {
  const { cvReportMetrics, aggPeriods: periods, aggFunc } = plan.config.evaluationMetricParam;
  const reported = Array.isArray(cvReportMetrics) ? cvReportMetrics : pointMetrics;
  const metrics = [...new Set([selectionMetric(plan), ...reported, ...toleranceMetrics(plan)])];
  if (periods === null) return metrics;
  return metrics.map((metric) => aggregated(metric, { periods, aggFunc: aggFunc ?? undefined }));
}

/** MAPE, unless a zero among the rows that the folds score would leave it undefined. */
function selectionMetric({ config, training, periods }: SeriesPlan): Metric {
  const stated = config.evaluationMetricParam.cvSelectionMetric;
  if (stated !== null) return stated;
  const folds = collectWarnings(() => periods.cv?.split(Math.max(2, periods.cvRows))).value ?? [];
  const target = training.targetValues();
  const hasZero = folds.some(({ testStart, testEnd }) =>
    target.subarray(testStart, testEnd).includes(0),
  );
  return findMetric(hasZero ? "MAE" : "MAPE");
}

/** The built-in metrics, and any others that the config names. */
export function allMetrics(plan: SeriesPlan): readonly Metric[] {
  const { cvSelectionMetric, cvReportMetrics } = plan.config.evaluationMetricParam;
  const stated = [cvSelectionMetric, cvReportMetrics].flat().filter(isMetric);
  const others = [...toleranceMetrics(plan), ...stated];
  return others.length > 0 ? resolveMetrics([...builtInMetrics, ...others]) : builtInMetrics;
}

function toleranceMetrics({ config }: SeriesPlan): Metric[] {
  const { relativeErrorTolerance } = config.evaluationMetricParam;
  return relativeErrorTolerance === null ? [] : [outsideTolerance(relativeErrorTolerance)];
}
