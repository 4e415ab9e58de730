import type { AnyForecaster, Panel } from "@foresail/core";
import { ForesailError } from "@foresail/core";
import { countKnown } from "@foresail/core/internal";
import type { CheckedConfig } from "../config/config.js";
import { type Plan, planRun } from "../plan/plan.js";
import type { SearchSpace } from "../plan/search-space.js";
import { asSeries } from "../plan/series.js";

/** What all the series of a run share. It is the plan of the series that has the most values. */
export interface PanelPlan extends Plan {
  readonly panel: Panel;
}

/** The models of a run, with their holidays loaded. */
export interface PanelModels {
  readonly space: SearchSpace;
  readonly fallback: AnyForecaster | null;
}

export function planPanel(panel: Panel, stated: CheckedConfig): PanelPlan {
  if (stated.evaluationMetricParam.nullModelParams !== null) {
    const reason =
      "Many series have no null model. Leave nullModelParams out, and use the baseline's scores.";
    throw new ForesailError("UNSUPPORTED", reason);
  }
  const counts = panel.series.map(({ frame }) => countKnown(frame.targetValues()));
  const fullest = counts.reduce((best, count, index) => (count > counts[best] ? index : best), 0);
  const plan = planRun(asSeries(panel.series[fullest].frame), stated);
  const config = { ...stated, forecastHorizon: plan.periods.horizon };
  return { ...plan, config, panel };
}

/** Whether the config asks for cross-validation, which many series get only then or to choose. */
export function statesFolds({
  evaluationPeriodParam,
  evaluationMetricParam,
}: CheckedConfig): boolean {
  const { cvHorizon, cvMaxSplits } = evaluationPeriodParam;
  const settings = Object.entries({
    ...evaluationPeriodParam,
    aggPeriods: evaluationMetricParam.aggPeriods,
  });
  const isStated = settings.some(([key, value]) => /^(cv|agg)/.test(key) && value !== null);
  return isStated && cvHorizon !== 0 && cvMaxSplits !== 0;
}
