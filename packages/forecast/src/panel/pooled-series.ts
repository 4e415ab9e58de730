import { type AnyForecaster, ForesailError, Pipeline, type Warning } from "@foresail/core";
import { SeriesLog, type TrainingSeries, WITH_SERIES } from "@foresail/core/internal";
import { Pooled, RegressionForecaster } from "@foresail/estimators";
import { backtestPanel } from "@foresail/model-selection";
import { correctionSteps, planSeries, type SeriesPlan } from "../plan/plan.js";
import { onlyCandidate, type SearchSpace, templateOf } from "../plan/search-space.js";
import { asSeries } from "../plan/series.js";
import { beginStage, type RunForecastOptions } from "../run-options.js";
import { mergeWarnings, ofLastingInterest, skipIfTooShort } from "../run-warnings.js";
import { scoreLaterRows } from "../stages/evaluation.js";
import { allMetrics } from "../stages/metrics.js";
import { withoutIdleBranches } from "../standard-pipeline.js";
import { baselineScores } from "./holdout.js";
import { type PanelModels, type PanelPlan, statesFolds } from "./panel-plan.js";
import { type BacktestScores, fallbackResult, type PanelOutcome } from "./panel-result.js";

type Plans = ReadonlyMap<string, SeriesPlan>;

/** Backtests and fits one regression for all the series. */
export async function forecastPooled(
  plan: PanelPlan,
  { space, fallback }: PanelModels,
  options: RunForecastOptions,
): Promise<PanelOutcome> {
  checkCanPool(plan, space);
  const { panel, config, periods } = plan;
  const pipeline = withoutIdleBranches(onlyCandidate(space));
  const plans = planEachSeries(plan);

  await beginStage("backtest", options);
  const skipped: Warning[] = [];
  const backtests = backtestAll(plan, { pipeline, plans, skipped });

  await beginStage("forecast", options);
  const forecaster = new Pipeline([
    ...correctionSteps(plan),
    ...pipeline.params.steps,
  ]) as AnyForecaster;
  const model = new Pooled({ forecaster, fallback });
  const trained = panel.series.map((each): TrainingSeries => {
    const origin = plans.get(each.name)?.training.time.at(-1) ?? config.metadataParam.trainEndDate;
    return origin === null ? each : { ...each, origin };
  });
  const forecast = model
    .fit(panel[WITH_SERIES](trained))
    .predict({ horizon: periods.horizon + periods.gap, quantiles: config.quantiles });

  const template = templateOf(plan, space, {}).name;
  const series = forecast.series.map((each) => {
    if (each.isFallback) return fallbackResult(each, config);
    const { name, keys } = each;
    const own = plans.get(name);
    const test = own ? scoreLaterRows(own, each.forecast, null) : null;
    return { name, keys, template, cv: null, backtest: backtests.get(name) ?? null, test };
  });
  const warnings = mergeWarnings([forecast.warnings, model.warnings, ofLastingInterest(skipped)]);
  return { forecast, series, model, warnings };
}

function checkCanPool({ config }: PanelPlan, space: SearchSpace): void {
  if (space.isChoice || statesFolds(config)) {
    const reason = "A pooled run has no cross-validation. Give one candidate, and no cv settings.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "pooled" });
  }
  if (!(onlyCandidate(space).step("estimator") instanceof RegressionForecaster)) {
    const reason = "Only a regression can be pooled. Use the template LAG_REGRESSION by itself.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "pooled" });
  }
  if (!config.calibrate) return;
  const reason = "A pooled run cannot calibrate its intervals. Leave out one of the two.";
  throw new ForesailError("UNSUPPORTED", reason, { option: "pooled" });
}

/** A series that is too short for a plan of its own can still be forecast by the pool. */
function planEachSeries({ panel, config, regressors }: PanelPlan): Plans {
  const plans = new Map<string, SeriesPlan>();
  const ignored = new SeriesLog();
  for (const { name, frame } of panel.series) {
    ignored.attempt(name, () => plans.set(name, planSeries(asSeries(frame), config, regressors)));
  }
  return plans;
}

function backtestAll(
  plan: PanelPlan,
  { pipeline, plans, skipped }: { pipeline: AnyForecaster; plans: Plans; skipped: Warning[] },
): Map<string, BacktestScores> {
  const { testHorizon: horizon, gap } = plan.periods;
  const scores = new Map<string, BacktestScores>();
  if (horizon === 0) return scores;
  const known = plan.panel.series.flatMap((each) => {
    const frame = plans.get(each.name)?.training;
    return frame ? { ...each, frame } : [];
  });
  const options = { horizon, periodsBetweenTrainTest: gap, metrics: allMetrics(plan) };
  try {
    const model = new Pooled({ forecaster: pipeline });
    const { series } = backtestPanel(model, plan.panel[WITH_SERIES](known), options);
    for (const { name, test, fold } of series) {
      const own = plans.get(name);
      if (own) scores.set(name, { test, baseline: baselineScores(own, fold) });
    }
  } catch (error) {
    skipIfTooShort(error, "The backtest", skipped);
  }
  return scores;
}
