import type { AnyForecaster } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import { SeasonalNaive } from "@foresail/estimators";
import { evaluate, type Fold, type Scores } from "@foresail/model-selection";
import { fitFold, forecastFold } from "@foresail/model-selection/internal";
import type { SeriesPlan } from "../plan/plan.js";
import { allMetrics } from "../stages/metrics.js";

/** Fits `model` to a fold and scores its test rows. Many series are spared the training scores. */
export function testScores(model: AnyForecaster, plan: SeriesPlan, fold: Fold): Scores {
  const training = fitFold(model, plan.training, fold);
  const { actual, forecast } = forecastFold(model, plan.training, fold, {});
  return evaluate(actual, forecast, { metrics: allMetrics(plan), training });
}

export function baselineScores(plan: SeriesPlan, fold: Fold): Scores {
  return collectWarnings(() => testScores(new SeasonalNaive(), plan, fold)).value;
}
