import type { AnyForecaster, Forecast, Frame, Registry, Warning } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import type { JobKind } from "@foresail/model-selection";
import { lastFold } from "@foresail/model-selection/internal";
import { regressorsIn } from "../plan/candidates.js";
import { planSeries, type SeriesPlan } from "../plan/plan.js";
import { type SearchSpace, withSeriesConstants } from "../plan/search-space.js";
import { asSeries } from "../plan/series.js";
import { mergeWarnings, ofLastingInterest, skipIfTooShort } from "../run-warnings.js";
import { calibrated } from "../stages/calibration.js";
import { chooseWinner } from "../stages/choose-winner.js";
import { forecastWith, stepsFor } from "../stages/final-forecast.js";
import type { StandardPipeline } from "../standard-pipeline.js";
import { baselineScores, testScores } from "./holdout.js";
import type { BacktestScores, SeriesResult } from "./panel-result.js";
import { configFrom, type PortableConfig } from "./portable-config.js";

export interface SeriesShared {
  readonly config: PortableConfig;
  readonly regressors: readonly string[];
  /** Without cross-validation it has no grids, and its pipeline is the only candidate. */
  readonly space: SearchSpace;
  readonly keepsModel: boolean;
}

export interface SeriesOutput extends Pick<SeriesResult, "cv" | "backtest" | "test"> {
  /** The fields of a Forecast, as plain data. */
  readonly forecast: Omit<Forecast, "length" | "slice" | "toRows" | "toJSON">;
  readonly model: AnyForecaster | null;
  readonly warnings: readonly Warning[];
}

interface Chosen extends Pick<SeriesResult, "cv"> {
  readonly winner: StandardPipeline;
  readonly warnings: readonly Warning[];
}

/** Chooses, backtests and fits the model of one series among many, and keeps only the results. */
export const seriesJob: JobKind<Frame, SeriesShared, SeriesOutput> = {
  kind: "job",
  id: "ForecastSeries",
  async run(frame, { shared, registry, signal }) {
    const { value: plan, warnings: ofPlan } = collectWarnings(() =>
      planFor(frame, shared, registry),
    );
    const space = withSeriesConstants(shared.space, plan);
    const { cv, winner, warnings: ofSearch } = await choose(plan, space, signal);

    const regressors = shared.regressors.length > 0 ? regressorsIn(winner) : [];
    const steps = collectWarnings(() => stepsFor(plan, regressors));
    const skipped: Warning[] = [];
    const backtest = collectWarnings(() => backtestScores(plan, winner, skipped));
    const final = collectWarnings(() => forecastWith(plan, winner, steps.value));
    const ofEvaluation = [skipped, backtest.warnings, ofSearch].map(ofLastingInterest);
    return {
      forecast: { ...final.value.forecast },
      model: shared.keepsModel ? final.value.model : null,
      cv,
      backtest: backtest.value,
      test: final.value.test,
      warnings: mergeWarnings([ofPlan, steps.warnings, final.warnings, ...ofEvaluation]),
    };
  },
};

function planFor(frame: Frame, shared: SeriesShared, registry: Registry): SeriesPlan {
  return planSeries(asSeries(frame), configFrom(shared.config, registry), shared.regressors);
}

async function choose(plan: SeriesPlan, space: SearchSpace, signal?: AbortSignal): Promise<Chosen> {
  if (space.grids.length === 0) {
    return { cv: null, winner: space.pipeline.clone(), warnings: [] };
  }
  const skipped: Warning[] = [];
  const { cv, winner } = await chooseWinner(plan, space, { signal, skipped, trainScores: false });
  return {
    cv: cv && { params: cv.best.params, meanTest: cv.best.meanTest },
    winner,
    warnings: [...skipped, ...(cv?.warnings ?? [])],
  };
}

function backtestScores(
  plan: SeriesPlan,
  winner: StandardPipeline,
  skipped: Warning[],
): BacktestScores | null {
  const { testHorizon, gap } = plan.periods;
  if (testHorizon === 0) return null;
  try {
    const fold = lastFold(plan.training.length, testHorizon, gap);
    const test = testScores(calibrated(plan, winner), plan, fold);
    return { test, baseline: baselineScores(plan, fold) };
  } catch (error) {
    return skipIfTooShort(error, "The backtest", skipped);
  }
}
